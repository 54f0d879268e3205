import { CHOSEN_LANGUAGES } from './languages';
import { describeWire } from './wire';

CHOSEN_LANGUAGES.forEach(describeWire);
