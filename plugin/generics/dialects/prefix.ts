import type { NamingDialect } from '../readings';
import { cutBetweenWords } from './cuts';

/** `ResultPageUser`, and `ResultPageUser_Summary` under a JsonView. */
export const prefix: NamingDialect = {
  generator: 'springdoc',
  splitName: (text) => cutBetweenWords(text).filter(([name]) => !name.endsWith('Of')),
  splitArguments: cutBetweenWords,
  trimLabel: (text) => text.replace(/(?<=.)_\p{Lu}\w*$/u, ''),
};
