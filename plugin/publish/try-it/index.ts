import type { Body, Operation } from '../../model/api';
import { getFields } from '../../model/graph';
import { peelLayers } from '../../model/layers';
import { hasPagingFields } from '../../model/paging';
import { formatType } from '../../model/type-expression';
import type { Definitions } from '../../model/types';
import { readMediaType } from '../../snippets/bodies';
import type { ApiContext } from '../pages/context';
import type { GeneratedFile } from '../publication';
import { createCallbackFile } from './callback';
import type { Layer, ResponseBody, TryItData } from './data';
import { buildBodies, buildParameters, listForbiddenHeaders } from './inputs';
import { getPlace, listCookies, listCredentials } from './security';
import { createShapeTable, type ShapeTable } from './shapes';

function buildResponseBody(body: Body, table: ShapeTable, definitions: Definitions): ResponseBody {
  const layers: Layer[] = [];
  let payload = body.type;
  for (const { role, type, property, path } of peelLayers(body.type, definitions).layers) {
    // A generic inside a list occurs many times, and stays part of the payload.
    if (path.length !== layers.length) break;
    const fields = getFields(type, definitions);
    const isPage = role === 'container' && hasPagingFields(fields.map(({ name }) => name));
    layers.push({ role: isPage ? 'page' : role, type: formatType(type, definitions), property });
    payload = fields.find(({ name }) => name === property)!.type;
  }
  return {
    mediaType: body.mediaType,
    layers,
    payloadType: formatType(payload, definitions),
    shape: body.format === 'json' && !body.streamed ? table.add(body.type) : undefined,
  };
}

/** Prefers what the page documents. The last resort lets an undocumented error through. */
function buildAccept({ responses }: Operation): string {
  const body = responses.find(({ outcome, bodies }) => outcome === 'success' && bodies.length > 0)?.bodies[0];
  const wanted = readMediaType(body?.mediaType) ?? (body?.format === 'json' ? 'application/json' : undefined);
  return wanted ? `${wanted}, application/problem+json;q=0.9, */*;q=0.8` : '*/*';
}

function buildData({ api, site, getHref }: ApiContext, operation: Operation): TryItData {
  const { definitions } = api;
  const security = listCredentials(operation, api);
  const bodies = buildBodies(operation, definitions);
  const table = createShapeTable(definitions);
  const responses = operation.responses.map(({ status, bodies }) => ({
    status,
    bodies: bodies.map((body) => buildResponseBody(body, table, definitions)),
  }));
  return {
    api: getHref(),
    method: operation.method,
    ...buildParameters(operation, new Set(security.flat().map(getPlace)), definitions),
    servers: operation.servers,
    security,
    callbackUrl: site.getFileUrl(createCallbackFile(site).path),
    unsendable: {
      headers: listForbiddenHeaders(operation),
      cookies: listCookies(operation, api),
      body: bodies.length < (operation.requestBody?.bodies.length ?? 0),
    },
    bodies,
    accept: buildAccept(operation),
    responses,
    shapes: table.finish(),
    paging: operation.paging,
  };
}

/** The data of an operation's form, unless it has no form. */
export function createTryItFile(context: ApiContext, operation: Operation): GeneratedFile | undefined {
  if (!context.settings.tryIt || operation.kind !== 'request') return undefined;
  return {
    path: context.getDownloadPath(operation.slug, 'try-it.json'),
    print: () => JSON.stringify(buildData(context, operation)),
  };
}
