import { describeWire } from '../wire';

describeWire('python');
