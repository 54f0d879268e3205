import type { GeneratedDialect } from '../generated-names';
import { cutAt } from './cuts';

/** `Page_for_User`, `Pair_for_String_and_User` and `Reply_for_Array_of_Nullable_User`. */
export const schemars: GeneratedDialect = {
  generator: 'schemars',
  findName: (key) => (/^[A-Z][A-Za-z0-9]*_for_\w/.test(key) ? key : undefined),
  splitName: (text) => cutAt(text, /_(?:for|of)_|(?<=^Nullable)_/g).slice(0, 1),
  splitArguments: (text) => cutAt(text, /_and_/g),
};
