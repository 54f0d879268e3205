import { isJsonObject, type Json } from '../../json';
import type { ObjectDefinition } from '../../model/types';
import type { Value } from '../plan';
import { toJson } from '../values';
import { enclose, invoke, quote, surround, type Code } from './layout';
import { ADDITIONAL } from './support/json';
import { printScalar, type PrintContext } from './types';

function spellDictionary<Member>(entries: [string, Member][], spell: (member: Member) => Code): Code {
  const items = entries.map(([key, member]) => surround(`${quote(key)}: `, spell(member)));
  return enclose('{', items, '}');
}

function spellJson(json: Json): Code {
  if (json === null) return 'None';
  if (Array.isArray(json)) return enclose('[', json.map(spellJson), ']');
  return isJsonObject(json) ? spellDictionary(Object.entries(json), spellJson) : printScalar(json);
}

/** Casts to `Any` an example that its declared type cannot express. */
function spellUnchecked(value: Value): Code {
  return invoke('cast', 'Any', spellJson(toJson(value)));
}

export function spellBytes(sample: string): string {
  return /^[ -~]*$/.test(sample) ? `b${quote(sample)}` : `${quote(sample)}.encode()`;
}

export function spellValue(value: Value, context: PrintContext): Code {
  const spell = (member: Value): Code => spellValue(member, context);
  switch (value.kind) {
    case 'list':
      return enclose('[', value.items.map(spell), ']');
    case 'tuple':
      if (value.items.length === 0) return spellUnchecked(value);
      return value.items.length === 1
        ? surround('(', spell(value.items[0]!), ',)')
        : enclose('(', value.items.map(spell), ')');
    case 'map':
      return spellDictionary(value.entries, spell);
    case 'variant':
      return spell(value.value);
    case 'object': {
      if (value.partial) return spellUnchecked(value);
      const { id } = value.type;
      const attributes = context.names.getAttributes(context.definitions.get(id) as ObjectDefinition);
      const members = value.members.map((it) =>
        surround(`${attributes.get(it.field.name)}=`, spell(it.value)),
      );
      if (value.entries.length > 0)
        members.push(surround(`${ADDITIONAL}=`, spellDictionary(value.entries, spell)));
      return invoke(context.names.types.get(id)!, ...members);
    }
    default:
      return spellJson(toJson(value));
  }
}

/** The value of a part that holds a file, or a list of them. */
export function spellUpload(value: Value): Code {
  if (value.kind === 'list')
    return enclose('[', value.items.filter((it) => it.kind === 'file').map(spellUpload), ']');
  return value.kind === 'file' ? invoke('Upload', quote(value.name), spellBytes(value.sample)) : 'None';
}
