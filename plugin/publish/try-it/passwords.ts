/** Which inputs the form masks. */
import { isJsonObject, type Json } from '../../json';
import { getFields, resolveAlias } from '../../model/graph';
import type { Definitions, Type } from '../../model/types';
import { splitWords } from '../../words';

const PASSWORD_NAME =
  /(pass ?(word|wd|phrase)|\bpwd|\bsecret( key)?|密码)( ?(confirm(ation)?|again|repeat|\d))?$/;

/** Generators seldom write `format: password`, so the name counts too. */
export function isPassword(name: string, declared: Type, definitions: Definitions): boolean {
  const type = resolveAlias(declared, definitions);
  const isText = type.kind === 'scalar' && type.scalar === 'string' && !type.values;
  if (isText && type.format === 'password') return true;
  return (isText || type.kind === 'any') && PASSWORD_NAME.test(splitWords(name).join(' ').toLowerCase());
}

/** The names of the passwords in a JSON body: among its own fields, and at any depth in the example. */
export function listPasswords(example: Json, declared: Type, definitions: Definitions): string[] {
  const type = resolveAlias(declared, definitions);
  if (Array.isArray(example))
    return example.flatMap((item) =>
      listPasswords(item, type.kind === 'list' ? type.item : type, definitions),
    );
  if (!isJsonObject(example)) return [];
  const types = new Map<string, Type>([
    ...Object.keys(example).map((name): [string, Type] => [name, { kind: 'any' }]),
    ...getFields(type, definitions).map(({ name, type }): [string, Type] => [name, type]),
  ]);
  return [...types].flatMap(([name, member]) =>
    isPassword(name, member, definitions) ? name : listPasswords(example[name] ?? null, member, definitions),
  );
}
