import { dropNamespace } from '../names';
import type { NamingDialect } from '../readings';
import { LIST, MAP } from '../vocabulary';
import { cutAt } from './cuts';

/** `list_user` is a person's snake case, so a generic's own name must be a class's. */
function isTypeName(name: string): boolean {
  return /^\p{Lu}[\p{L}\p{N}]*$/u.test(dropNamespace(name)) || LIST.test(name) || MAP.test(name);
}

const trim = (text: string): string => text.replace(/-(?:Input|Output)$/, '').replace(/(?<!_)_+$/, '');

/** Brackets replaced by what a key allows: `Result_Page_User__`, and swaggo's `web.Result-array_model_User`. */
export const separated: NamingDialect = {
  generator: 'Pydantic or swaggo',
  splitName: (text) => cutAt(trim(text), /[-_]/g).filter(([name]) => isTypeName(name)),
  splitArguments: (text) => cutAt(text, /[-.]|_+/g),
};
