/** Finds the mistakes that no single member shows: names that lead nowhere, and members that contradict each other. */
import { getMember, type JsonObject } from '../../json';
import { listKeys } from '../tree/collections';
import { getSecuritySection } from '../tree/grammar';
import { findMember, type ObjectName } from '../members';
import { STYLES } from '../members/operations';
import { followReference, has, listEntries, listItems, readText, type SpecNode } from '../narrow/node';
import { listOperations } from '../narrow/operations';
import { getAt, splitPointer } from '../tree/pointer';
import {
  checkEncodingNames,
  checkRequired,
  checkScopes,
  checkServerVariables,
  checkTagsAndLinks,
} from './loose-names';
import { quote, suggestSpelling, type Mistake } from './mistake';

function checkSecurity({ root, value }: SpecNode): Mistake[] {
  const security = getMember(value, 'security');
  if (!Array.isArray(security)) return [];
  const section = getSecuritySection(root);
  const defined = listKeys(getAt(root, section));
  return security.flatMap((requirement, index) =>
    listKeys(requirement)
      // OpenAPI 3.2 also lets a URI name a scheme.
      .filter((name) => !defined.includes(name) && !/[#/]|\.(ya?ml|json)$/.test(name))
      .map((name) => ({
        keys: ['security', String(index), name],
        message: `The security scheme ${quote(name)} is not defined.`,
        remedy: suggestSpelling(name, defined) ?? `Define it under ${section.join('.')}.`,
      })),
  );
}

function checkPathParameters(paths: SpecNode): Mistake[] {
  return listOperations(paths).flatMap(({ path, pathItem, node }) => {
    // Spring leaves a variable's pattern in the path, as in `{id:\d+}`, and Google's APIs write `{name=shelves/*}`.
    const variables = [...path.matchAll(/\{([^{}]+)/g)].flatMap(([, name = '']) => [
      name,
      name.replace(/^[*+]|[:=*+?].*/g, ''),
    ]);
    return [pathItem, node]
      .flatMap((owner) => listItems(owner, 'parameters'))
      .flatMap((written) => {
        const parameter = followReference(written);
        const name = readText(parameter, 'name');
        if (readText(parameter, 'in') !== 'path' || !name || variables.includes(name)) return [];
        return {
          keys: splitPointer(written.pointer),
          message: `The path parameter ${quote(name)} is not in its path.`,
          remedy: suggestSpelling(name, variables) ?? `Add {${name}} to the path, or change "in".`,
        };
      });
  });
}

function checkStyle(parameter: SpecNode): Mistake[] {
  const [location = '', style] = ['in', 'style'].map((key) => readText(parameter, key));
  const allowed = Object.hasOwn(STYLES, location) ? STYLES[location as keyof typeof STYLES] : undefined;
  // A word that is no style at all has its own warning.
  if (!allowed || !style || allowed.includes(style) || !Object.values(STYLES).flat().includes(style))
    return [];
  const message = `A ${location} parameter cannot have the style ${quote(style)}.`;
  return [{ keys: ['style'], message, remedy: `Use one of: ${allowed.join(', ')}.` }];
}

/** The standard forbids the two together, and only `winner` is read. */
function checkMutuallyExclusive(owner: SpecNode, winner: string, loser: string): Mistake[] {
  if (!has(owner, winner) || !has(owner, loser)) return [];
  const message = `${quote(loser)} is ignored beside ${quote(winner)}.`;
  return [{ keys: [loser], message, remedy: 'Keep only one of them.' }];
}

/** Without these members, pages and client code guess how a credential is sent. The scheme is still shown. */
function checkSecurityScheme(scheme: SpecNode): Mistake[] {
  const type = readText(scheme, 'type') ?? '';
  const required = type === 'apiKey' ? ['name', 'in'] : type === 'http' ? ['scheme'] : [];
  return required
    .filter((key) => !has(scheme, key))
    .map((key) => ({
      keys: [],
      message: `A security scheme of the type ${quote(type)} has no ${quote(key)}, so its value is guessed.`,
      remedy: `Add ${quote(key)}.`,
      severity: 'hint',
    }));
}

function checkContent(owner: SpecNode): Mistake[] {
  return listEntries(owner, 'content')
    .filter(([key]) => findMember('mediaType', key))
    .map(([key]) => ({
      keys: ['content', key],
      message: `${quote(key)} stands in "content" where a media type belongs.`,
      remedy: 'Put it under a media type, such as "application/json".',
    }));
}

/** Of two parameters with one name and location, only the last is read. */
function checkRepeatedParameters(owner: SpecNode): Mistake[] {
  const seen = new Set<string>();
  return listItems(owner, 'parameters').flatMap((written) => {
    const [name, location] = ['name', 'in'].map((key) => readText(followReference(written), key));
    const key = `${location} ${name}`;
    const isRepeated = seen.has(key);
    seen.add(key);
    if (!name || !location || !isRepeated) return [];
    return {
      keys: splitPointer(written.pointer),
      message: `The ${location} parameter ${quote(name)} is listed twice. The last one is used.`,
      remedy: 'Remove or rename one of them.',
    };
  });
}

const checkContentOrSchema = (node: SpecNode): Mistake[] => checkMutuallyExclusive(node, 'content', 'schema');

const CHECKS: Partial<Record<ObjectName, ((node: SpecNode) => Mistake[])[]>> = {
  document: [checkSecurity, checkScopes, checkTagsAndLinks],
  pathItem: [checkRepeatedParameters],
  operation: [checkSecurity, checkScopes, checkRepeatedParameters],
  parameter: [checkStyle, checkContentOrSchema],
  header: [checkContentOrSchema],
  example: [(node) => checkMutuallyExclusive(node, 'dataValue', 'value')],
  link: [(node) => checkMutuallyExclusive(node, 'operationId', 'operationRef')],
  securityScheme: [checkSecurityScheme],
  server: [checkServerVariables],
  mediaType: [checkEncodingNames],
  paths: [checkPathParameters],
  schema: [({ value }) => checkRequired(value as JsonObject)],
  requestBody: [checkContent],
  response: [checkContent],
};

/** The `keys` of each mistake are relative to `object`. */
export function checkRelations(object: JsonObject, name: ObjectName, root: JsonObject): Mistake[] {
  return (CHECKS[name] ?? []).flatMap((check) => check({ root, value: object, pointer: '#' }));
}
