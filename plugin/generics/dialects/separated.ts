import type { FlatDialect } from '../flat-names';
import type { GeneratedDialect } from '../generated-names';
import { dropNamespace, hasSeveralNames } from '../names';
import { LIST, MAP } from '../vocabulary';
import { cutAt } from './cuts';

/** `list_user` is a person's snake case, so a generic's own name must be a class's. */
function isTypeName(name: string): boolean {
  // `Reply_shop.Page` is the start of fuego's `Reply_shop.Page-shop.Kite`, and no Page in a namespace.
  if (hasSeveralNames(name) || /\p{Lu}[\p{L}\p{N}]*[-_](?:Array-)?\p{Ll}[^.]*\./u.test(name)) return false;
  return /^\p{Lu}[\p{L}\p{N}]*$/u.test(dropNamespace(name)) || LIST.test(name) || MAP.test(name);
}

const trim = (text: string): string => text.replace(/-(?:Input|Output)$/, '').replace(/(?<!_)_+$/, '');

/** `Result_Page_User`: brackets replaced by what a key allows. A JsonView's `User_Summary` looks the same. */
export const separated: FlatDialect = {
  generator: 'utoipa',
  splitName: (text) => cutAt(trim(text), /[-_]/g).filter(([name]) => isTypeName(name)),
  splitArguments: (text) => cutAt(text, /[-.]|_+/g),
};

const GENERATED_NAMES = [
  // Pydantic, Micronaut, tsoa and aide also replace the closing bracket: `Page_User_`.
  /^(?:\w+\.)*[A-Z][A-Za-z0-9]*_[^_].*_(?:-Input|-Output)?$/,
  // tsoa spells out an anonymous object: `Reply__metres-number__`.
  /^[A-Z][A-Za-z0-9]*__[A-Za-z]\w*-.*_$/,
  // swaggo: `web.Result-array_model_User`.
  /^[a-z][\w-]*\.[A-Z][A-Za-z0-9]*-\w/,
  // fuego: `Reply_shop.Kite`, `Reply_Array-shop.Kite`.
  /^[A-Z][A-Za-z0-9]*_(?:Array-)*[a-z][\w/.-]*\.[A-Z]/,
];

/** The same spelling, with punctuation that no person puts in a name. */
export const punctuated: GeneratedDialect = {
  ...separated,
  generator: 'Pydantic, Micronaut, tsoa, swaggo or fuego',
  findName: (key) => (GENERATED_NAMES.some((pattern) => pattern.test(key)) ? key : undefined),
};
