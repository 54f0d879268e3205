/** Narrows the untyped JSON of a joined spec to the typed `Document`, whichever version it is written in. */
import type { Finding } from '../../diagnostics';
import { groupBy } from '../../group-by';
import type { JsonObject } from '../../json';
import type { Document, Operation, Spec } from '../document';
import { MAX_CALLBACKS, refuseCallbacks } from '../limits';
import { getSchemaSection, isSwagger } from '../tree/grammar';
import { decodePercents } from '../tree/pointer';
import { readInfo, readServers, readTagGroups, readTags } from './info';
import { getNode, getRoot, listEntries } from './node';
import { indexTargets, listOperations, readOperation, type OperationNode } from './operations';
import { readSchema } from './schema';
import { readSecuritySchemes } from './security';
import { readSwaggerServers } from './swagger';

export function narrowDocument(
  tree: JsonObject,
  specVersion: string,
  fallbackTitle: string,
  locate: Spec['locate'],
): Document {
  const root = getRoot({ root: tree });
  const operations = listOperations(getNode(root, 'paths'));
  const webhooks = ['webhooks', 'x-webhooks'].flatMap((key) => listOperations(getNode(root, key)));
  const findTarget = indexTargets([...operations, ...webhooks]);
  const read = (operation: OperationNode): Operation => {
    let callbacks = 0;
    const countCallback = (): void => {
      if (++callbacks > MAX_CALLBACKS) throw refuseCallbacks(locate(operation.node.pointer));
    };
    return readOperation(operation, findTarget, { above: [], countCallback });
  };
  const schemas = listEntries(getSchemaSection(tree).reduce(getNode, root));
  return {
    specVersion,
    info: readInfo(root, fallbackTitle),
    servers: isSwagger(tree) ? readSwaggerServers(root) : readServers(root),
    tags: readTags(root),
    tagGroups: readTagGroups(root),
    operations: operations.map(read),
    webhooks: webhooks.map(read),
    schemas: new Map(schemas.map(([key, node]) => [decodePercents(key), readSchema(node)])),
    securitySchemes: readSecuritySchemes(root),
    conventions: getNode(root, 'x-api-conventions').value,
  };
}

export function findDuplicateIds({ operations, webhooks }: Document): Finding[] {
  const identified = [...operations, ...webhooks].filter(({ operationId }) => operationId !== undefined);
  return [...groupBy(identified, ({ operationId }) => operationId)].flatMap(([id, [owner, ...others]]) =>
    others.map(({ pointer }) => ({
      message: `Duplicate operationId "${id}": ${owner!.method} ${owner!.path} has it already.`,
      remedy: 'Give each operation an id of its own, so that its page keeps its address.',
      pointer: `${pointer}/operationId`,
    })),
  );
}
