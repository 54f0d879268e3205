import { describeWire } from '../wire';

describeWire('java');
