import { describeWire } from '../wire';

describeWire('typescript');
