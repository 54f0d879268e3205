import type { GeneratedDialect } from '../generated-names';
import { MAX_NAME_LENGTH, toAngleBrackets } from '../names';

function splitName(key: string): [string, string][] {
  // Springfox 3 marks the second model of one name, and those that differ by direction.
  const text = key.replace(/(?<=»)(?:Re[qs])?(?:_\d+)?$/, '');
  if (text.length > MAX_NAME_LENGTH || !/[»\]>]$/.test(text)) return [];
  // The optional part is for `CursorPage[T]Customized[Item]`, which fastapi-pagination writes.
  const [, name, rest] = /^([^<>\s]+?(?:<\w+>\w+)?)<(.+)>$/.exec(toAngleBrackets(text)) ?? [];
  return name && rest ? [[name.replace(/<\w+>/, ''), rest]] : [];
}

function splitArguments(text: string): [string, string][] {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[<>,]/g)) {
    if (mark === ',' && depth === 0) return [[text.slice(0, index).trim(), text.slice(index + 1).trim()]];
    if (mark !== ',') depth += mark === '<' ? 1 : -1;
  }
  return [];
}

/** `Result«User»`, `Result<User>`, `Result[User]` and ``Result`1[[User, Assembly]]``, in a key or a title. */
export const brackets: GeneratedDialect = {
  generator: 'Springfox, Swashbuckle or Pydantic',
  findName: (key, { title = '' }) => [key, title].find((name) => splitName(name).length > 0),
  delimitsArguments: true,
  splitName,
  splitArguments,
};
