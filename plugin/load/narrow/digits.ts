/** ASP.NET Core describes each number as also being a string, since it reads "3" for 3. It always sends a number. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { toList } from '../tree/collections';

const DIGITS = /^\^(-\?)?\(\?:0\|\[1-9\]\\d\*\)/;

const listTypes = (schema: Json): Json[] => toList(getMember(schema, 'type'));

const isNumber = (schema: Json): boolean =>
  listTypes(schema).some((it) => it === 'integer' || it === 'number');

const takesDigits = (schema: Json): boolean =>
  listTypes(schema).includes('string') && DIGITS.test(String(getMember(schema, 'pattern')));

/** The schema without that string, if it has one: in its `type`, or in OpenAPI 3.0 as a branch of its `anyOf`. */
export function dropDigits(schema: JsonObject): JsonObject | undefined {
  if (!schema.pattern && !schema.anyOf) return undefined;
  const { pattern, ...rest } = schema;
  if (takesDigits(schema) && isNumber(schema))
    return { ...rest, type: listTypes(schema).filter((it) => it !== 'string') };

  const branches = toList(schema.anyOf).filter(isJsonObject);
  const others = branches.filter((it) => isNumber(it) || !takesDigits({ pattern: pattern ?? null, ...it }));
  return others.length < branches.length && others.some(isNumber) ? { ...rest, anyOf: others } : undefined;
}
