/** Narrows the untyped JSON of a joined spec to the typed `Document`, whichever version it is written in. */
import type { Finding } from '../../diagnostics';
import { groupBy } from '../../group-by';
import type { JsonObject } from '../../json';
import type { Document } from '../document';
import { getSchemaSection, isSwagger } from '../tree/grammar';
import { decodePercents } from '../tree/pointer';
import { readInfo, readServers, readTagGroups, readTags } from './info';
import { getNode, getRoot, listEntries } from './node';
import { indexTargets, listOperations, readOperation } from './operations';
import { readSchema } from './schema';
import { readSecuritySchemes } from './security';
import { readSwaggerServers } from './swagger';

export function narrowDocument(tree: JsonObject, specVersion: string, fallbackTitle: string): Document {
  const root = getRoot({ root: tree });
  const operations = listOperations(getNode(root, 'paths'));
  const webhooks = ['webhooks', 'x-webhooks'].flatMap((key) => listOperations(getNode(root, key)));
  const findTarget = indexTargets([...operations, ...webhooks]);
  const schemas = listEntries(getSchemaSection(tree).reduce(getNode, root));
  return {
    specVersion,
    info: readInfo(root, fallbackTitle),
    servers: isSwagger(tree) ? readSwaggerServers(root) : readServers(root),
    tags: readTags(root),
    tagGroups: readTagGroups(root),
    operations: operations.map((operation) => readOperation(operation, findTarget)),
    webhooks: webhooks.map((webhook) => readOperation(webhook, findTarget)),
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
