/** What a schema asks of a value beyond its type: conditions, choices between required members, and `not`. */
import type { Schema } from '../../load/document';
import { mergeProperties } from '../../load/schema/parts';
import { toPascalCase } from '../../words';
import type { Clause, Keywords, Rule, Type } from '../types';
import { listAllParts, readAllOf } from './combine';
import { hasShape, isFalse, isRestriction, mergeTypes } from './merge';
import { toOverridden } from './overridden';
import type { SchemaReader } from './reader';
import { isRuleList, readConstants } from './variants';

const CHOICES = ['oneOf', 'anyOf'] as const;

function toClause(stated: Partial<Clause>): Clause {
  return { required: [], members: [], rules: [], ...stated };
}

/** A property whose schema is `false` must be absent. */
function forbidProperties(allParts: Schema[]): Rule[] {
  const names = allParts.flatMap(({ properties = [] }) =>
    [...properties].flatMap(([name, schema]) => (isFalse(schema) ? name : [])),
  );
  return [...new Set(names)].map((name) => ({ kind: 'not', clause: toClause({ required: [name] }) }));
}

/** What the parts say of the value itself, leaving out its members and rules. */
function readOwnValue(reader: SchemaReader, allParts: Schema[], name: string): Type | undefined {
  const parts = allParts.map(
    ({ ref, allOf, properties, required, conditions, not, oneOf, anyOf, discriminator, ...own }): Schema => {
      const values = readConstants(oneOf ?? anyOf ?? []);
      return values ? { ...own, enum: values } : own;
    },
  );
  const isTyped = (mergeTypes(parts)?.join() ?? 'object') !== 'object';
  const saysMore =
    isTyped ||
    parts.some(
      (part) => hasShape(part) || part.constraints || part.format || part.unevaluatedItems || part.overridden,
    );
  return saysMore ? reader.read({ pointer: allParts.at(-1)!.pointer, allOf: parts }, name) : undefined;
}

/**
 * `enclosing` are the schemas whose rules are being read. They are skipped, so that a clause that refers to one does
 * not recurse.
 */
function readClause(reader: SchemaReader, schema: Schema, name: string, enclosing: Schema[]): Clause {
  const allParts = listAllParts(reader, schema).filter((part) => !enclosing.includes(part));
  const value = readOwnValue(reader, allParts, `${name}Rule`);
  const members = [...mergeProperties(allParts)]
    .filter(([, schemas]) => !schemas.some(isFalse))
    .map(([member, schemas]) => ({
      name: member,
      type: readAllOf(reader, schemas, `${name}${toPascalCase(member)}Rule`),
    }));
  const rules = readRules(reader, allParts, name, [...enclosing, ...allParts]);
  const isObject = (parts: Schema[]): boolean => mergeTypes(parts)?.join() === 'object';
  return {
    ...(value && { value }),
    ...toOverridden([
      allParts.some((part) => [part.additionalProperties, part.unevaluatedProperties].includes(false)) &&
        'closed',
      isObject(allParts) && !isObject(enclosing) && 'type object',
    ]),
    required: [...new Set(allParts.flatMap(({ required }) => required ?? []))],
    members,
    rules,
  };
}

function readRules(reader: SchemaReader, allParts: Schema[], name: string, enclosing?: Schema[]): Rule[] {
  const read = (schema: Schema): Clause => readClause(reader, schema, name, enclosing ?? allParts);
  const rules = forbidProperties(allParts);
  for (const part of allParts) {
    for (const condition of part.conditions ?? []) {
      rules.push({
        kind: 'if',
        if: read(condition.if),
        ...(condition.then && { then: read(condition.then) }),
        ...(condition.else && { else: read(condition.else) }),
      });
    }
    for (const kind of CHOICES) {
      const branches = part[kind] ?? [];
      // A clause cannot contain a union, so there every `oneOf` or `anyOf` becomes a rule.
      const isRule = enclosing
        ? branches.length > 0 && !readConstants(branches)
        : isRuleList(branches, allParts);
      if (isRule) rules.push({ kind, options: branches.map(read) });
    }
    if (part.not) {
      const isNamed = part.not.ref !== undefined;
      rules.push({
        kind: 'not',
        clause: isNamed ? toClause({ value: reader.read(part.not, name) }) : read(part.not),
      });
    }
  }
  return rules;
}

/** The properties that only a `then` or an `else` declares, with each schema that one gives. */
export function listConditionalProperties(reader: SchemaReader, allParts: Schema[]): Map<string, Schema[]> {
  const listOutcomes = ({ conditions = [] }: Schema): Schema[] =>
    conditions.flatMap((condition) => [condition.then ?? [], condition.else ?? []].flat());
  const parts = new Set(allParts.flatMap(listOutcomes).flatMap((outcome) => listAllParts(reader, outcome)));
  for (const part of parts) {
    const inner = [...listOutcomes(part), ...(part.oneOf ?? []), ...(part.anyOf ?? [])];
    for (const schema of inner) listAllParts(reader, schema).forEach((found) => parts.add(found));
  }
  const conditional = mergeProperties([...parts]);
  for (const [name, schemas] of conditional) {
    const allowed = schemas.filter((schema) => !isFalse(schema));
    if (allowed.length === 0 || allParts.some(({ properties }) => properties?.has(name)))
      conditional.delete(name);
    else conditional.set(name, allowed);
  }
  return conditional;
}

/** The rules of a schema's parts. `fieldNames` is given for an object or a union, whose fields say what they require. */
export function readRuleKeywords(
  reader: SchemaReader,
  allParts: Schema[],
  name: string,
  fieldNames?: string[],
): Pick<Keywords, 'not' | 'rules'> {
  const excluding = fieldNames
    ? undefined
    : allParts.findLast(({ not }) => not && !not.properties && !(isRestriction(not) && !not.constraints));
  const rules = readRules(
    reader,
    allParts.map((part) => (part === excluding ? { ...part, not: undefined } : part)),
    name,
  );

  const required = [...new Set(allParts.flatMap((part) => part.required ?? []))].filter(
    (member) => !fieldNames?.includes(member),
  );
  if (required.length > 0) rules.push({ kind: 'also', clause: toClause({ required }) });
  // `constraints` holds only the last pattern, so each earlier one becomes a rule.
  const patterns = allParts.flatMap(({ constraints }) => constraints?.pattern ?? []);
  for (const pattern of new Set(patterns.filter((earlier) => earlier !== patterns.at(-1)))) {
    rules.push({ kind: 'also', clause: toClause({ value: { kind: 'any', constraints: { pattern } } }) });
  }
  return {
    ...(excluding && { not: reader.read(excluding.not!, `${name}Excluded`) }),
    ...(rules.length > 0 && { rules }),
  };
}
