/** Walks a spec by the table of members, and runs each check where it applies. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { isSwagger } from '../tree/grammar';
import { findMember, isObjectName, OBJECTS, type Member, type ObjectName, type ValueRule } from '../members';
import { METHODS } from '../members/operations';
import {
  checkBareExample,
  checkExtension,
  checkStatus,
  describeOtherVersion,
  describeUnknown,
  isExtension,
  listMissing,
} from './keys';
import { quote, type Fault, type Mistake } from './mistake';
import { checkRelations } from './relations';
import { checkWord, describeWrongType, hasRightType } from './values';

interface Inspection {
  root: JsonObject;
  version: string;
  family: 'swagger' | 'openapi';
  /** From 3.1 a schema is plain JSON Schema, which allows keywords that it does not know. */
  hasOpenSchemas: boolean;
  /** The keys that lead to the current value. */
  keys: string[];
  mistakes: Mistake[];
}

/** The member that holds a value, itself or in a list or a map. */
interface Holder {
  name: ObjectName;
  key: string;
  /** The standard allows anything here, as inside an extension, so a mistake gets only a hint. */
  isFree: boolean;
}

/** Serializers write `null` for a member that is not set, and PHP writes `[]` for an empty object. */
function isUnset(value: Json): boolean {
  return value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function report(
  { mistakes, keys }: Inspection,
  fault: (Fault & Partial<Mistake>) | undefined,
  isFree: boolean,
): void {
  if (fault)
    mistakes.push({ ...fault, keys: [...keys, ...(fault.keys ?? [])], isHint: fault.isHint || isFree });
}

function lookUp(name: ObjectName, key: string): Member | undefined {
  if (name === 'pathItem' && METHODS.includes(key.toLowerCase())) return findMember(name, key.toLowerCase());
  // A parameter's items are read as a schema, and generators put a schema's keywords there.
  return findMember(name, key) ?? (name === 'items' ? findMember('schema', key) : undefined);
}

function checkMember(inspection: Inspection, value: Json, holder: Holder): void {
  const { family, version, hasOpenSchemas } = inspection;
  const { name, key, isFree } = holder;
  const { entries } = OBJECTS[name];
  const member = lookUp(name, key);
  if (member && (member.only ?? family) !== family) {
    if (!isUnset(value)) report(inspection, describeOtherVersion(name, key, version), isFree);
  } else if (member) {
    const isNonstandard = isExtension(key) || (member.origin === 'draft' && hasOpenSchemas);
    checkValue(inspection, value, member.holds, { name, key, isFree: isFree || isNonstandard });
  } else if (isExtension(key)) {
    report(inspection, checkExtension(key), isFree);
  } else if (entries) {
    const fault = name === 'responses' ? checkStatus(key) : undefined;
    if (fault) report(inspection, fault, isFree);
    else checkValue(inspection, value, entries, holder);
  } else if (value !== null) {
    report(inspection, describeUnknown(name, key), isFree || (name === 'schema' && hasOpenSchemas));
  }
}

function checkObject(inspection: Inspection, object: JsonObject, name: ObjectName, isFree: boolean): void {
  const bare = name === 'example' ? checkBareExample(object) : undefined;
  if (bare) return report(inspection, bare, isFree);

  const isReference = typeof object.$ref === 'string';
  // The standard tells tools to ignore what stands beside a `$ref`, so nothing there makes a spec invalid.
  const ignoresSiblings =
    isReference && name !== 'pathItem' && !(name === 'schema' && inspection.hasOpenSchemas);
  for (const [key, value] of Object.entries(object)) {
    if (isReference && findMember('reference', key)) continue;
    inspection.keys.push(key);
    checkMember(inspection, value, { name, key, isFree: isFree || ignoresSiblings });
    inspection.keys.pop();
  }
  if (isReference) return;
  const missing = name === 'schema' ? [] : listMissing(object, name);
  for (const fault of [...checkRelations(object, name, inspection.root), ...missing])
    report(inspection, fault, isFree);
}

function checkValue(inspection: Inspection, value: Json, rule: ValueRule, holder: Holder): void {
  if (rule === 'any') return;
  const { keys, family } = inspection;
  const describe = (): string =>
    `${keys.at(-1) === holder.key ? '' : 'An entry of '}${quote(holder.key)} in ${OBJECTS[holder.name].label}`;

  if (value === null || !hasRightType(value, rule)) {
    // The bundler has reported a `$ref` that it could not replace.
    if ((isUnset(value) && rule !== 'operation') || getMember(value, '$ref') !== undefined) return;
    report(inspection, describeWrongType(describe(), value, rule), holder.isFree);
  } else if (typeof rule === 'string') {
    if (isObjectName(rule) && isJsonObject(value)) checkObject(inspection, value, rule, holder.isFree);
  } else if ('either' in rule) {
    checkValue(inspection, value, rule.either.find((option) => hasRightType(value, option)) ?? 'any', holder);
  } else if ('words' in rule) {
    if (rule.words.includes(String(value))) return;
    report(inspection, checkWord(describe(), String(value), rule, family === 'swagger'), holder.isFree);
  } else {
    const allowsExtensions = /^(scopes|(x-)?webhooks)$/.test(holder.key);
    for (const [key, entry] of Object.entries(value)) {
      if ((key === '$ref' && typeof entry === 'string') || (allowsExtensions && isExtension(key))) continue;
      keys.push(key);
      checkValue(inspection, entry, 'list' in rule ? rule.list : rule.map, holder);
      keys.pop();
    }
  }
}

export function checkStructure(root: JsonObject, version: string): Mistake[] {
  const family = isSwagger(root) ? 'swagger' : 'openapi';
  const hasOpenSchemas = /^3\.[1-9]/.test(version);
  const inspection: Inspection = { root, version, family, hasOpenSchemas, keys: [], mistakes: [] };
  checkObject(inspection, root, 'document', false);
  return inspection.mistakes;
}
