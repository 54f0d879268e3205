import type { NamingDialect } from '../readings';
import { cutAt } from './cuts';

/** `ResultOfPageOfUser` and `PairOfStringAndUser`. ASP.NET Core keeps C#'s keywords: `ResultOfint`. */
export const of: NamingDialect = {
  generator: 'NSwag',
  splitName: (text) => cutAt(text, /Of/g),
  splitArguments: (text) => cutAt(text, /And/g),
};
