/** Walks a spec by the table of members, and finds unknown and missing members and wrong values. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { capitalize } from '../../words';
import { isSwagger } from '../grammar';
import { findMember, isObjectName, OBJECTS, type Member, type ObjectName, type ValueRule } from '../members';
import { METHODS } from '../members/operations';
import { findLikelySpelling, quote, suggestSpelling, type Mistake } from './mistake';
import { checkRelations } from './relations';
import { checkWord, describeWrongType, hasRightType } from './values';

const STATUS = /^([1-5](\d\d|XX)|default)$/i;

/** Any extension is valid, but a slip in one of these publishes what its author meant to hide. */
const HIDING_MARKS = ['x-internal', 'x-roles', 'x-permission'];

const isExtension = (key: string): boolean => key.startsWith('x-');

/** Serializers write `null` for a member that is not set, and PHP writes `[]` for an empty object. */
function isUnset(value: Json): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

/** The child object that has such a member, for a key that is indented too little. */
function findOwnerBelow(name: ObjectName, key: string): string | undefined {
  const owners = Object.entries(OBJECTS[name].members).filter(
    ([, { holds, only }]) => !only && isObjectName(holds) && holds !== name && findMember(holds, key),
  );
  return owners.length === 1 ? owners[0]?.[0] : undefined;
}

/** `isBesideReference` tells a member that was written beside a `$ref` which the bundler has since replaced. */
export function checkStructure(
  root: JsonObject,
  version: string,
  isBesideReference: (keys: string[]) => boolean,
): Mistake[] {
  const family = isSwagger(root) ? 'swagger' : 'openapi';
  // From 3.1 a schema is plain JSON Schema, which allows keywords that it does not know.
  const hasOpenSchemas = /^3\.[1-9]/.test(version);
  const mistakes: Mistake[] = [];
  const keys: string[] = [];
  const spellings = new Map<string, string | undefined>();

  /** `isAllowed` is true inside a part where the standard allows anything, such as an extension. */
  function report(mistake: Omit<Mistake, 'keys'> & { keys?: string[] }, isAllowed: boolean): void {
    const isHint = mistake.isHint || isAllowed || isBesideReference(keys);
    mistakes.push({ ...mistake, keys: [...keys, ...(mistake.keys ?? [])], isHint });
  }

  function findLikelyMember(name: ObjectName, key: string): string | undefined {
    const id = `${name} ${key}`;
    if (!spellings.has(id)) {
      const candidates = Object.entries(OBJECTS[name].members)
        .filter(([, { only = family, origin }]) => only === family && origin !== 'generator')
        .map(([candidate]) => candidate);
      spellings.set(id, findLikelySpelling(key, [...candidates, '$ref']));
    }
    return spellings.get(id);
  }

  function reportUnknown(name: ObjectName, key: string, isAllowed: boolean): void {
    const likely = findLikelyMember(name, key);
    const owner = findOwnerBelow(name, key);
    const remedy = likely
      ? `Did you mean ${quote(likely)}?`
      : owner
        ? `Did you mean to put it under ${quote(owner)}?`
        : 'Check its indentation. If it is an extension, start its name with "x-".';
    const message = `Unknown member ${quote(key)} in ${OBJECTS[name].label} is ignored.`;
    report({ message, remedy }, isAllowed || (name === 'schema' && hasOpenSchemas));
  }

  function reportOtherVersion(name: ObjectName, key: string, isAllowed: boolean): void {
    const [theirs, ours] = family === 'swagger' ? ['OpenAPI 3', 'Swagger'] : ['Swagger 2.0', 'OpenAPI'];
    const owner = name === 'response' ? 'content' : findOwnerBelow(name, key);
    report(
      {
        message: `${quote(key)} in ${OBJECTS[name].label} belongs to ${theirs}, but this spec is ${ours} ${version}.`,
        remedy: owner
          ? `Move it under ${quote(owner)}.`
          : `Remove it, or write it as ${ours} ${version} does.`,
      },
      isAllowed,
    );
  }

  function lookUp(name: ObjectName, key: string): Member | undefined {
    if (name === 'pathItem' && METHODS.includes(key.toLowerCase()))
      return findMember(name, key.toLowerCase());
    // A parameter's items are read as a schema, and generators put a schema's keywords there.
    return findMember(name, key) ?? (name === 'items' ? findMember('schema', key) : undefined);
  }

  function checkMember(name: ObjectName, key: string, value: Json, isAllowed: boolean): void {
    const { entries, label } = OBJECTS[name];
    const member = lookUp(name, key);
    if (member && (member.only ?? family) !== family) {
      if (!isUnset(value)) reportOtherVersion(name, key, isAllowed);
    } else if (member) {
      const isFree = isExtension(key) || (member.origin === 'draft' && hasOpenSchemas);
      checkValue(value, member.holds, [key, name], isAllowed || isFree);
    } else if (entries && !isExtension(key)) {
      if (name === 'responses' && !STATUS.test(key)) {
        const remedy =
          suggestSpelling(key, ['default']) ?? 'Use a code such as 200, a range such as 4XX, or "default".';
        report({ message: `${quote(key)} in ${label} is not an HTTP status.`, remedy }, isAllowed);
      } else checkValue(value, entries, [key, name], isAllowed);
    } else if (isExtension(key)) {
      const likely = HIDING_MARKS.includes(key) ? undefined : findLikelySpelling(key, HIDING_MARKS, 1);
      if (likely)
        report(
          { message: `The extension ${quote(key)} hides nothing.`, remedy: `Did you mean ${quote(likely)}?` },
          true,
        );
    } else if (value !== null) reportUnknown(name, key, isAllowed);
  }

  function checkObject(object: JsonObject, name: ObjectName, isAllowed: boolean): void {
    const isReference = typeof object.$ref === 'string';
    // The standard tells tools to ignore what stands beside a `$ref`, so nothing there makes a spec invalid.
    const ignoresSiblings = isReference && name !== 'pathItem' && !(name === 'schema' && hasOpenSchemas);
    const written = Object.keys(object);
    if (
      name === 'example' &&
      !written.every(isExtension) &&
      !written.some((key) => findLikelyMember(name, key))
    ) {
      return report(
        { message: 'A named example has no "value".', remedy: 'Put the example under "value".' },
        isAllowed,
      );
    }
    for (const key of written) {
      if (isReference && findMember('reference', key)) continue;
      keys.push(key);
      checkMember(name, key, object[key] ?? null, isAllowed || ignoresSiblings);
      keys.pop();
    }
    if (isReference) return;
    for (const mistake of checkRelations(object, name, root)) report(mistake, isAllowed);
    if (name === 'schema') return;

    const { members, label } = OBJECTS[name];
    for (const [key, { essential }] of Object.entries(members)) {
      if (!essential || (object[key] ?? null) !== null) continue;
      if (written.some((other) => other !== key && findLikelyMember(name, other) === key)) continue;
      const message = `${capitalize(label)} has no ${quote(key)}, so it is left out.`;
      report({ message, remedy: `Add ${quote(key)}.` }, isAllowed);
    }
  }

  /** `member` is the member that holds the value, itself or in a list or map, and the object that has that member. */
  function checkValue(value: Json, rule: ValueRule, member: [string, ObjectName], isAllowed: boolean): void {
    if (rule === 'any') return;
    const describe = (): string =>
      `${keys.at(-1) === member[0] ? '' : 'An entry of '}${quote(member[0])} in ${OBJECTS[member[1]].label}`;

    if (value === null || !hasRightType(value, rule)) {
      // The bundler has reported a `$ref` that it could not replace.
      if ((isUnset(value) && rule !== 'operation') || getMember(value, '$ref') !== undefined) return;
      report(describeWrongType(describe(), value, rule), isAllowed);
    } else if (typeof rule === 'string') {
      if (isObjectName(rule) && isJsonObject(value)) checkObject(value, rule, isAllowed);
    } else if ('either' in rule) {
      checkValue(
        value,
        rule.either.find((option) => hasRightType(value, option)) ?? 'any',
        member,
        isAllowed,
      );
    } else if ('words' in rule) {
      const fault = rule.words.includes(String(value))
        ? undefined
        : checkWord(describe(), String(value), rule, family === 'swagger');
      if (fault) report(fault, isAllowed);
    } else {
      for (const [key, entry] of Object.entries(value)) {
        const isExempt =
          (key === '$ref' && typeof entry === 'string') ||
          (isExtension(key) && /^(scopes|(x-)?webhooks)$/.test(member[0]));
        if (isExempt) continue;
        keys.push(key);
        checkValue(entry, 'list' in rule ? rule.list : rule.map, member, isAllowed);
        keys.pop();
      }
    }
  }

  checkObject(root, 'document', false);
  return mistakes;
}
