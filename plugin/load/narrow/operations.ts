import { formatText, isJsonObject } from '../../json';
import type { Link, Operation, RequestBody, Response } from '../document';
import { isExtension } from '../members';
import { METHODS } from '../members/operations';
import { isSwagger } from '../tree/grammar';
import { appendPointer, findKeys, joinPointer } from '../tree/pointer';
import { readContent } from './content';
import { readExternalDocs, readServer, readServers } from './info';
import { readLifecycle } from './lifecycle';
import {
  dropUndefined,
  followReference,
  getNode,
  getRoot,
  has,
  listEntries,
  listItems,
  readFlag,
  readText,
  readTexts,
  type SpecNode,
} from './node';
import { addPathVariables, mergeParameters, readHeaders, readParameters } from './parameters';
import { readSecurity } from './security';
import { readHostlessSchemes, readSwaggerBody, readSwaggerContent, readSwaggerServers } from './swagger';

export interface OperationNode {
  method: string;
  path: string;
  pathItem: SpecNode;
  node: SpecNode;
}

/** Finds the pointer of the operation that a link names. */
type FindTarget = (link: SpecNode) => string | undefined;

interface CallbackWalk {
  /** The `callbacks` of each operation on the way here. Callbacks may hold callbacks, even their own. */
  above: unknown[];
  /** Throws once the outermost operation has too many. */
  countCallback: () => void;
}

/** The operations under `paths`, `webhooks` or a callback. */
export function listOperations(paths: SpecNode): OperationNode[] {
  return listEntries(paths).flatMap(([path, written]) => {
    if (isExtension(path)) return [];
    // Two paths may share a path item, and each operation needs a pointer of its own.
    const pathItem = { ...followReference(written), pointer: written.pointer };
    return [
      ...listEntries(pathItem).filter(([key]) => METHODS.includes(key.toLowerCase())),
      ...listEntries(pathItem, 'additionalOperations'),
    ]
      .filter(([, node]) => isJsonObject(node.value))
      .map(([method, node]) => ({ method: method.toUpperCase(), path, pathItem, node }));
  });
}

export function indexTargets(operations: OperationNode[]): FindTarget {
  const pointers = new Set(operations.map(({ node }) => node.pointer));
  const byId = new Map(
    operations.toReversed().map(({ node }) => [readText(node, 'operationId'), node.pointer]),
  );
  return (link) => {
    if (has(link, 'operationId')) return byId.get(readText(link, 'operationId') ?? '');
    const reference = readText(link, 'operationRef');
    const keys = reference?.startsWith('#') && findKeys(link.root, reference);
    return keys && pointers.has(joinPointer(keys)) ? joinPointer(keys) : undefined;
  };
}

function readLink(name: string, node: SpecNode, findTarget: FindTarget): Link {
  const parameters = listEntries(node, 'parameters');
  const target = findTarget(node);
  const body = getNode(node, 'requestBody').value;
  return dropUndefined({
    name,
    description: readText(node, 'description'),
    target,
    reference: target ? undefined : (readText(node, 'operationId') ?? readText(node, 'operationRef')),
    requestBody: body === undefined ? undefined : formatText(body),
    server: readServer(getNode(node, 'server')),
    parameters: parameters.map(([parameter, { value }]) => ({
      name: parameter,
      value: formatText(value ?? null),
    })),
  });
}

function readResponses(operation: SpecNode, findTarget: FindTarget): Response[] {
  return listEntries(operation, 'responses')
    .filter(([status]) => !isExtension(status) && status !== '$ref')
    .map(([status, written]) => {
      const node = followReference(written);
      return dropUndefined({
        pointer: node.pointer,
        status: /^default$/i.test(status) ? 'default' : status.toUpperCase(),
        summary: readText(node, 'summary'),
        description: readText(node, 'description'),
        headers: readHeaders(node),
        content: has(node, 'content') ? readContent(node) : readSwaggerContent(operation, node),
        links: listEntries(node, 'links').map(([name, link]) =>
          readLink(name, followReference(link), findTarget),
        ),
      });
    });
}

function readRequestBody(operation: SpecNode): RequestBody | undefined {
  const node = followReference(getNode(operation, 'requestBody'));
  if (!isJsonObject(node.value)) return undefined;
  return dropUndefined({
    description: readText(node, 'description'),
    required: readFlag(node, 'required') ?? false,
    content: readContent(node),
  });
}

function readCodeSamples(operation: SpecNode): Operation['codeSamples'] {
  return ['x-codeSamples', 'x-code-samples']
    .flatMap((key) => listItems(operation, key))
    .flatMap((node) => {
      const language = readText(node, 'lang');
      const source = readText(node, 'source');
      return language && source ? [dropUndefined({ language, label: readText(node, 'label'), source })] : [];
    });
}

function readPagingExtension(operation: SpecNode): Operation['pagingExtension'] {
  const names = ['x-speakeasy-pagination', 'x-fern-pagination', 'x-ms-pageable'] as const;
  const name = names.find((it) => has(operation, it));
  if (!name) return undefined;
  // Fern's `true` stands for the extension at the spec's root.
  const owner = getNode(operation, name).value === true ? getRoot(operation) : operation;
  return { name, value: getNode(owner, name).value ?? null };
}

function readCallbacks(
  operation: SpecNode,
  findTarget: FindTarget,
  { above, countCallback }: CallbackWalk,
): Operation['callbacks'] {
  const { value } = getNode(operation, 'callbacks');
  if (above.includes(value)) return [];
  return listEntries(operation, 'callbacks').flatMap(([name, written]) => {
    countCallback();
    const pointer = appendPointer(`${operation.pointer}/callbacks`, name);
    return listOperations({ ...followReference(written), pointer }).map((callback) => ({
      name,
      operation: readOperation(callback, findTarget, { above: [...above, value], countCallback }),
    }));
  });
}

export function readOperation(
  { method, path, pathItem, node }: OperationNode,
  findTarget: FindTarget,
  walk: CallbackWalk,
): Operation {
  const isCallback = walk.above.length > 0;
  const parameterNodes = mergeParameters(pathItem, node);
  const parameters = readParameters(parameterNodes);
  const hasOwnSchemes = isSwagger(node.root) && has(node, 'schemes');
  const isPath = !isCallback && node.pointer.startsWith('#/paths/');
  const pathNotes = ['summary', 'description'].flatMap((key) => {
    const [own, shared] = [readText(node, key), readText(pathItem, key)];
    return own && shared && own !== shared ? [shared] : [];
  });
  return dropUndefined({
    pointer: node.pointer,
    method,
    path: isPath && !path.startsWith('/') ? `/${path}` : path,
    operationId: readText(node, 'operationId'),
    summary: readText(node, 'summary') ?? readText(pathItem, 'summary'),
    description: readText(node, 'description') ?? readText(pathItem, 'description'),
    pathNotes: pathNotes.length > 0 ? pathNotes : undefined,
    externalDocs: readExternalDocs(node),
    tags: [...new Set(readTexts(node, 'tags').filter(Boolean))],
    deprecated: readFlag(node, 'deprecated') ?? false,
    ...readLifecycle(node),
    parameters: isPath ? addPathVariables(parameters, path, node) : parameters,
    requestBody: readRequestBody(node) ?? readSwaggerBody(node, parameterNodes),
    responses: readResponses(node, findTarget),
    callbacks: readCallbacks(node, findTarget, walk),
    // A callback goes to the reader's server, so the API's own security does not apply to it.
    security: readSecurity(has(node, 'security') || isCallback ? node : getRoot(node)),
    servers: hasOwnSchemes ? readSwaggerServers(node) : readServers(has(node, 'servers') ? node : pathItem),
    schemes: readHostlessSchemes(node),
    codeSamples: readCodeSamples(node),
    pagingExtension: readPagingExtension(node),
    extensions: listEntries(node).flatMap(([key, { value = null }]) =>
      key.startsWith('x-') ? [[key, value]] : [],
    ),
  });
}
