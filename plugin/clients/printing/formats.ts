import { listMemberTypes } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import { listArguments } from '../planning';
import type { Client, Value } from '../plan';

const DAY = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d:[0-5]\d`;
const OFFSET = String.raw`(Z|[+-](?!00:00)(0\d|1[0-7]):[0-5]\d)`;
const UUID = '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$';

/**
 * `written` matches text that a class such as `OffsetDateTime` writes back unchanged. `read` matches text that it can
 * parse.
 */
const FORMATS = new Map([
  ['uuid', { written: new RegExp(UUID), read: new RegExp(UUID, 'i') }],
  ['date', { written: new RegExp(`^${DAY}$`), read: new RegExp(`^${DAY}$`) }],
  [
    'date-time',
    {
      written: new RegExp(String.raw`^${DAY}T${TIME}(\.\d{0,8}[1-9])?${OFFSET}$`),
      read: new RegExp(String.raw`^${DAY}T${TIME}(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$`),
    },
  ],
]);

/** The value and every value nested in it. */
export function flattenValue(value: Value): Value[] {
  const children = [
    ...('items' in value ? value.items : []),
    ...('members' in value ? value.members.map((member) => member.value) : []),
    ...('entries' in value ? value.entries.map(([, member]) => member) : []),
    ...(value.kind === 'variant' ? [value.value] : []),
  ];
  return [value, ...children.flatMap(flattenValue)];
}

function isRealDay(text: string): boolean {
  const day = text.slice(0, 10);
  return new Date(day).toISOString().startsWith(day);
}

/**
 * The string formats that a language may map to a class, such as `UUID`. If an example does not match its format, as
 * `2026-01-15 09:30` does not, the server probably sends such values, so that format stays a string in the whole API.
 * A `date-time` that is not among them gets the runtime's own class, which keeps its text.
 */
export function listTypedFormats({ api, calls, types }: Client): Set<string> {
  const formats = new Set(FORMATS.keys());
  if (api.conventions.dateTime.kind !== 'offset') formats.delete('date-time');
  const test = (format = '', example: unknown, use: 'written' | 'read'): void => {
    const pattern = FORMATS.get(format)?.[use];
    if (!pattern || example === null) return;
    const text = String(example);
    if (!pattern.test(text) || (format !== 'uuid' && !isRealDay(text))) formats.delete(format);
  };
  const sent = calls.flatMap((call) => [
    ...listArguments(call).flatMap(({ value }) => value ?? []),
    ...(call.body?.kind === 'json' ? [call.body.value] : []),
  ]);
  for (const value of sent.flatMap(flattenValue)) {
    if (value.kind === 'scalar') test(value.type.format, value.value, 'written');
  }
  for (const type of types.flatMap(listMemberTypes).flatMap(flattenType)) {
    if (type.kind === 'scalar') type.examples?.forEach((example) => test(type.format, example, 'read'));
  }
  return formats;
}
