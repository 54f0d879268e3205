import { describeWire } from '../wire';

describeWire('go');
