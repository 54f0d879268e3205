import { describeWire } from '../wire';

describeWire('curl');
