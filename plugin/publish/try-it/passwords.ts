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

/**
 * A body that is one string has no name, so the end of the path stands for it, as in `PUT /me/password`. A secret is
 * left out, since it may be a key of several lines, and so is the address that `/forgot-password` takes.
 */
export function isPasswordBody(path: string, declared: Type, definitions: Definitions): boolean {
  const last = path.split('/').findLast((segment) => /^[^{]/.test(segment)) ?? '';
  const type = resolveAlias(declared, definitions);
  return type.kind === 'scalar' && isPassword(/secret|forg[eo]t/i.test(last) ? '' : last, type, definitions);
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

/** The same for an XML document: the names of elements and attributes, without their prefixes. */
export function listXmlPasswords(example: string, declared: Type, definitions: Definitions): string[] {
  const isMasked = new Map<string, boolean>();
  const types = [declared];
  for (const each of types) {
    const type = resolveAlias(each, definitions);
    const inner = type.kind === 'list' ? type.item : type;
    for (const field of getFields(inner, definitions)) {
      const name = resolveAlias(field.type, definitions).xml?.name ?? field.name;
      if (!isMasked.has(name)) types.push(field.type);
      isMasked.set(
        name,
        isMasked.get(name) || [name, field.name].some((it) => isPassword(it, field.type, definitions)),
      );
    }
  }
  for (const [name] of example.matchAll(/(?<=[<\s:])[\p{L}\d_.-]+(?=[\s=>])/gu))
    if (!isMasked.has(name)) isMasked.set(name, isPassword(name, { kind: 'any' }, definitions));
  return [...isMasked].flatMap(([name, masked]) => (masked ? name : []));
}
