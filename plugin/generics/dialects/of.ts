import type { FlatDialect } from '../flat-names';
import { cutAt } from './cuts';

/** `ResultOfPageOfUser` and `PairOfStringAndUser`. ASP.NET Core keeps C#'s keywords: `ResultOfint`. */
export const of: FlatDialect = {
  generator: 'NSwag',
  // People hardly give two classes with the same fields names such as `BoxOfKite` and `BoxOfSpool`.
  hasGeneratorSigns: () => true,
  splitName: (text) => cutAt(text, /Of/g),
  splitArguments: (text) => cutAt(text, /And/g),
};
