import { isJsonObject, type Json } from '../../json';
import type { ObjectDefinition } from '../../model/types';
import type { Value } from '../plan';
import { enclose, type Code } from '../printing/layout';
import { toJson } from '../values';
import { ADDITIONAL } from './names';
import { invoke, printScalar, quote } from './syntax';
import { findClass, include, type Scope } from './types';

function spellDictionary<Member>(entries: [string, Member][], spell: (member: Member) => Code): Code {
  const items = entries.map(([key, member]) => [`${quote(key)}: `, spell(member)]);
  return enclose('{', items, '}');
}

function spellJson(json: Json): Code {
  if (json === null) return 'None';
  if (Array.isArray(json)) return enclose('[', json.map(spellJson), ']');
  return isJsonObject(json) ? spellDictionary(Object.entries(json), spellJson) : printScalar(json);
}

export function spellBytes(sample: string): string {
  return /^[ -~]*$/.test(sample) ? `b${quote(sample)}` : `${quote(sample)}.encode()`;
}

export function spellValue(value: Value, scope: Scope): Code {
  const spell = (member: Value): Code => spellValue(member, scope);
  // For an example that its declared type cannot express.
  const spellUnchecked = (): Code =>
    invoke(include('cast', scope), include('Any', scope), spellJson(toJson(value)));
  switch (value.kind) {
    case 'scalar': {
      const name = findClass(value.type, scope.client);
      return name ? invoke(include(name, scope), quote(String(value.value))) : printScalar(value.value);
    }
    case 'list':
      return enclose('[', value.items.map(spell), ']');
    case 'tuple':
      if (value.items.length === 0) return spellUnchecked();
      return value.items.length === 1
        ? ['(', spell(value.items[0]!), ',)']
        : enclose('(', value.items.map(spell), ')');
    case 'map':
      return spellDictionary(value.entries, spell);
    case 'variant':
      return spell(value.value);
    case 'object': {
      if (value.partial) return spellUnchecked();
      const { id } = value.type;
      const attributes = scope.names.getAttributes(scope.client.definitions.get(id) as ObjectDefinition);
      return invoke(
        include(scope.names.types.get(id)!, scope),
        ...value.members.map((it) => [`${attributes.get(it.field.name)}=`, spell(it.value)]),
        value.entries.length > 0 && [`${ADDITIONAL}=`, spellDictionary(value.entries, spell)],
      );
    }
    default:
      return spellJson(toJson(value));
  }
}

/** The value of a part that holds a file, or a list of them. */
export function spellUpload(value: Value, scope: Scope): Code {
  if (value.kind === 'file')
    return invoke(include('Upload', scope), quote(value.name), spellBytes(value.sample));
  if (value.kind !== 'list') return 'None';
  const files = value.items.flatMap((it) => (it.kind === 'file' ? [spellUpload(it, scope)] : []));
  return enclose('[', files, ']');
}
