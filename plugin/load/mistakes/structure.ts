/** Checks each object of a spec against the table of members. */
import { getMember, type Json, type JsonObject } from '../../json';
import type { IsMarked } from '../audience/marks';
import type { JoinedSpec } from '../references/join';
import { isCollection } from '../tree/collections';
import { isSwagger, walk } from '../tree/grammar';
import { appendPointer, getAt, joinPointer } from '../tree/pointer';
import { findMember, isExtension, OBJECTS, type ObjectName, type ValueRule } from '../members';
import { checkBareExample, checkStatus, describeOtherVersion, describeUnknown, listMissing } from './keys';
import { checkMarkSpelling } from './misspelt-marks';
import { quote, type MistakeText, type Mistake } from './mistake';
import { checkEmptyReference, checkReferenceTarget, checkReferenceType } from './references';
import { checkRelations } from './relations';
import { checkWord, describeWrongType, hasRightType } from './values';

interface CheckContext {
  root: JsonObject;
  version: string;
  isMarked: IsMarked;
  family: 'swagger' | 'openapi';
  /** From 3.1 a schema is plain JSON Schema, which allows keywords that it does not know. */
  allowsUnknownKeywords: boolean;
  /** The keys that lead to the current value. */
  keys: string[];
  mistakes: Mistake[];
  skipped: Set<Json>;
  /** The pointers of values where the standard allows anything, as inside an extension, so a mistake gets only a hint. */
  lenient: Set<string>;
}

/** The member that holds a value, itself or in a list or a map. */
interface ParentMember {
  name: ObjectName;
  key: string;
}

/** What a check gives. Its `keys` start at the current value. */
type Found = (MistakeText & Partial<Mistake>) | undefined;

/** Serializers write `null` for a member that is not set, and PHP writes `[]` for an empty object. */
function isUnset(value: Json): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function report({ mistakes, keys }: CheckContext, mistake: Found): void {
  if (mistake) mistakes.push({ ...mistake, keys: [...keys, ...(mistake.keys ?? [])] });
}

/** The current value is not read, so one mistake is enough for all that it holds. */
function reject(context: CheckContext, mistake: Found): void {
  report(context, mistake);
  const value = getAt(context.root, context.keys);
  if (isCollection(value)) context.skipped.add(value);
}

function checkMember(context: CheckContext, object: JsonObject, parent: ParentMember): void {
  const { family, version, allowsUnknownKeywords, keys, lenient } = context;
  const { name, key } = parent;
  const value = object[key]!;
  const { entries } = OBJECTS[name];
  const member = findMember(name, key);
  const isOwn = member !== undefined && (member.only ?? family) === family;
  const isDialect = allowsUnknownKeywords && name === 'schema' && (!isOwn || member.origin === 'draft');
  if (isDialect || (member && isExtension(key))) lenient.add(joinPointer(keys));

  if (isOwn) return checkValue(context, value, member.holds, parent);
  if (member) return reject(context, isUnset(value) ? undefined : describeOtherVersion(name, key, version));
  const typo = checkMarkSpelling(object, key, context.isMarked);
  if (typo || isExtension(key)) return report(context, typo);
  if (!entries) return report(context, value === null ? undefined : describeUnknown(name, key));
  const badStatus = name === 'responses' ? checkStatus(key) : undefined;
  if (badStatus) reject(context, badStatus);
  else checkValue(context, value, entries, parent);
}

function checkObject(context: CheckContext, object: JsonObject, name: ObjectName): void {
  const unreadable =
    checkReferenceType(object) ?? (name === 'example' ? checkBareExample(object) : undefined);
  if (unreadable) return reject(context, unreadable);

  const isReference = typeof object.$ref === 'string';
  // The standard tells tools to ignore what stands beside a `$ref`, so nothing there makes a spec invalid.
  const ignoresSiblings =
    isReference && name !== 'pathItem' && !(name === 'schema' && context.allowsUnknownKeywords);
  for (const key of Object.keys(object)) {
    if (isReference && findMember('reference', key)) continue;
    context.keys.push(key);
    if (ignoresSiblings) context.lenient.add(joinPointer(context.keys));
    checkMember(context, object, { name, key });
    context.keys.pop();
  }
  if (isReference) return report(context, checkReferenceTarget(object, name, context.root));
  const missing = name === 'schema' ? [] : listMissing(object, name);
  for (const mistake of [...checkRelations(object, name, context.root), ...missing]) report(context, mistake);
}

/** Checks a value down to the objects in it, which the walk visits by themselves. */
function checkValue(context: CheckContext, value: Json, rule: ValueRule, parent: ParentMember): void {
  if (rule === 'any') return;
  const emptyReference = checkEmptyReference(value);
  if (emptyReference) return reject(context, emptyReference);
  const { keys, family } = context;
  const describe = (): string =>
    `${keys.at(-1) === parent.key ? '' : 'An entry of '}${quote(parent.key)} in ${OBJECTS[parent.name].label}`;

  if (value === null || !hasRightType(value, rule)) {
    // `joinSpec` has reported a `$ref` that it could not replace.
    const isHarmless = (isUnset(value) && rule !== 'operation') || getMember(value, '$ref') !== undefined;
    return reject(context, isHarmless ? undefined : describeWrongType(describe(), value, rule));
  }
  if (typeof rule === 'string') return;
  if ('either' in rule) {
    checkValue(context, value, rule.either.find((option) => hasRightType(value, option)) ?? 'any', parent);
  } else if ('words' in rule) {
    if (!rule.words.includes(String(value)))
      report(context, checkWord(describe(), String(value), rule, family === 'swagger'));
  } else {
    const allowsExtensions = /^(scopes|(x-)?webhooks)$/.test(parent.key);
    for (const [key, entry] of Object.entries(value)) {
      keys.push(key);
      if ((key === '$ref' && typeof entry === 'string') || (allowsExtensions && isExtension(key)))
        reject(context, undefined);
      else checkValue(context, entry, 'list' in rule ? rule.list : rule.map, parent);
      keys.pop();
    }
  }
}

function isUnder(pointers: Set<string>, keys: readonly string[]): boolean {
  let pointer = '#';
  return pointers.size > 0 && keys.some((key) => pointers.has((pointer = appendPointer(pointer, key))));
}

/** `siblings` stood beside a `$ref` that `joinSpec` has replaced. */
export function checkStructure(
  { root, siblings }: JoinedSpec,
  version: string,
  isMarked: IsMarked,
): Mistake[] {
  const context: CheckContext = {
    root,
    version,
    isMarked,
    family: isSwagger(root) ? 'swagger' : 'openapi',
    allowsUnknownKeywords: /^3\.[1-9]/.test(version),
    keys: [],
    mistakes: [],
    skipped: new Set(),
    lenient: new Set(siblings),
  };
  walk(root, 'document', (object, name) => checkObject(context, object, name), context);
  return context.mistakes.map((it) =>
    isUnder(context.lenient, it.keys) ? { ...it, severity: it.severity ?? 'hint' } : it,
  );
}
