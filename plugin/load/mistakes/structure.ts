/** Walks a spec by the table of members, and runs each check where it applies. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import type { IsMarked } from '../audience/marks';
import { isSwagger } from '../tree/grammar';
import { findMember, isObjectName, OBJECTS, type Member, type ObjectName, type ValueRule } from '../members';
import { METHODS } from '../members/operations';
import {
  checkBareExample,
  checkStatus,
  describeOtherVersion,
  describeUnknown,
  isExtension,
  listMissing,
} from './keys';
import { checkMarkSpelling } from './marks';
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
}

/** The member that holds a value, itself or in a list or a map. */
interface ParentMember {
  name: ObjectName;
  key: string;
  /** The standard allows anything here, as inside an extension, so a mistake gets only a hint. */
  allowsAnything: boolean;
}

/** Serializers write `null` for a member that is not set, and PHP writes `[]` for an empty object. */
function isUnset(value: Json): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function report(
  { mistakes, keys }: CheckContext,
  mistake: (MistakeText & Partial<Mistake>) | undefined,
  allowsAnything: boolean,
): void {
  if (mistake)
    mistakes.push({
      ...mistake,
      keys: [...keys, ...(mistake.keys ?? [])],
      isHint: mistake.isHint || allowsAnything,
    });
}

function lookUp(name: ObjectName, key: string): Member | undefined {
  if (name === 'pathItem' && METHODS.includes(key.toLowerCase())) return findMember(name, key.toLowerCase());
  // A parameter's items are read as a schema, and generators put a schema's keywords there.
  return findMember(name, key) ?? (name === 'items' ? findMember('schema', key) : undefined);
}

function checkMember(context: CheckContext, value: Json, parent: ParentMember): void {
  const { family, version, allowsUnknownKeywords } = context;
  const { name, key, allowsAnything } = parent;
  const { entries } = OBJECTS[name];
  const member = lookUp(name, key);
  if (!member && isExtension(key)) return;
  if (member && (member.only ?? family) !== family) {
    if (!isUnset(value)) report(context, describeOtherVersion(name, key, version), allowsAnything);
  } else if (member) {
    const isNonstandard = isExtension(key) || (member.origin === 'draft' && allowsUnknownKeywords);
    checkValue(context, value, member.holds, { name, key, allowsAnything: allowsAnything || isNonstandard });
  } else if (entries) {
    const mistake = name === 'responses' ? checkStatus(key) : undefined;
    if (mistake) report(context, mistake, allowsAnything);
    else checkValue(context, value, entries, parent);
  } else if (value !== null) {
    report(
      context,
      describeUnknown(name, key),
      allowsAnything || (name === 'schema' && allowsUnknownKeywords),
    );
  }
}

function checkObject(
  context: CheckContext,
  object: JsonObject,
  name: ObjectName,
  allowsAnything: boolean,
): void {
  const unreadable =
    checkReferenceType(object) ?? (name === 'example' ? checkBareExample(object) : undefined);
  if (unreadable) return report(context, unreadable, allowsAnything);

  const isReference = typeof object.$ref === 'string';
  // The standard tells tools to ignore what stands beside a `$ref`, so nothing there makes a spec invalid.
  const ignoresSiblings =
    isReference && name !== 'pathItem' && !(name === 'schema' && context.allowsUnknownKeywords);
  for (const [key, value] of Object.entries(object)) {
    if (isReference && findMember('reference', key)) continue;
    context.keys.push(key);
    const typo = lookUp(name, key) ? undefined : checkMarkSpelling(object, key, context.isMarked);
    if (typo) report(context, typo, false);
    else checkMember(context, value, { name, key, allowsAnything: allowsAnything || ignoresSiblings });
    context.keys.pop();
  }
  if (isReference) return report(context, checkReferenceTarget(object, name, context.root), allowsAnything);
  const missing = name === 'schema' ? [] : listMissing(object, name);
  for (const mistake of [...checkRelations(object, name, context.root), ...missing])
    report(context, mistake, allowsAnything);
}

function checkValue(context: CheckContext, value: Json, rule: ValueRule, parent: ParentMember): void {
  if (rule === 'any') return;
  const emptyReference = checkEmptyReference(value);
  if (emptyReference) return report(context, emptyReference, parent.allowsAnything);
  const { keys, family } = context;
  const describe = (): string =>
    `${keys.at(-1) === parent.key ? '' : 'An entry of '}${quote(parent.key)} in ${OBJECTS[parent.name].label}`;

  if (value === null || !hasRightType(value, rule)) {
    // The bundler has reported a `$ref` that it could not replace.
    if ((isUnset(value) && rule !== 'operation') || getMember(value, '$ref') !== undefined) return;
    report(context, describeWrongType(describe(), value, rule), parent.allowsAnything);
  } else if (typeof rule === 'string') {
    if (isObjectName(rule) && isJsonObject(value)) checkObject(context, value, rule, parent.allowsAnything);
  } else if ('either' in rule) {
    checkValue(context, value, rule.either.find((option) => hasRightType(value, option)) ?? 'any', parent);
  } else if ('words' in rule) {
    if (rule.words.includes(String(value))) return;
    report(context, checkWord(describe(), String(value), rule, family === 'swagger'), parent.allowsAnything);
  } else {
    const allowsExtensions = /^(scopes|(x-)?webhooks)$/.test(parent.key);
    for (const [key, entry] of Object.entries(value)) {
      if ((key === '$ref' && typeof entry === 'string') || (allowsExtensions && isExtension(key))) continue;
      keys.push(key);
      checkValue(context, entry, 'list' in rule ? rule.list : rule.map, parent);
      keys.pop();
    }
  }
}

export function checkStructure(root: JsonObject, version: string, isMarked: IsMarked): Mistake[] {
  const family = isSwagger(root) ? 'swagger' : 'openapi';
  const allowsUnknownKeywords = /^3\.[1-9]/.test(version);
  const context: CheckContext = {
    root,
    version,
    isMarked,
    family,
    allowsUnknownKeywords,
    keys: [],
    mistakes: [],
  };
  checkObject(context, root, 'document', false);
  return context.mistakes;
}
