import { describeWire } from '../wire';

describeWire('csharp');
