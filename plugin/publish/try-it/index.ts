import type { Body, Operation } from '../../model/api';
import { getFields } from '../../model/graph';
import { peelLayers } from '../../model/layers';
import { hasPagingFields } from '../../model/paging/names';
import { listSuccessRedirects } from '../../model/wire/transport';
import { formatType } from '../../model/type-expression';
import type { Definitions } from '../../model/types';
import { readMediaType } from '../../clients/planning/bodies';
import { planStream } from '../../clients/planning/streams';
import { pack } from '../packing';
import type { ApiContext } from '../pages/context';
import type { GeneratedFile } from '../publication';
import { listCallbackUrls } from './callback';
import type { Layer, ResponseBody, TryItData } from './data';
import { buildRequestBodies, buildParameters } from './inputs';
import { getCredentialLocation, listCredentials, listUnsendable } from './security';
import { listShapes, toShape } from './shapes';

const SHAPES_FILE = 'try-it-shapes.json';

const isValidated = ({ format, streamed }: Body): boolean => format === 'json' && !streamed;

function buildResponseBody(body: Body, definitions: Definitions): ResponseBody {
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
    shape: isValidated(body) ? toShape(body.type) : undefined,
  };
}

/** The `Accept` header prefers the documented media type. Its wildcard lets an undocumented error through. */
function buildAccept({ responses }: Operation): string {
  const body = responses.find(({ outcome, bodies }) => outcome === 'success' && bodies.length > 0)?.bodies[0];
  const wanted = readMediaType(body?.mediaType) ?? (body?.format === 'json' ? 'application/json' : undefined);
  return wanted ? `${wanted}, application/problem+json;q=0.9, */*;q=0.8` : '*/*';
}

function buildData(
  { api, site, settings, getHref, getDownloadPath }: ApiContext,
  operation: Operation,
): TryItData {
  const { definitions } = api;
  const security = listCredentials(operation, api, settings.oauth);
  const bodies = buildRequestBodies(operation, definitions);
  const itemType = planStream(operation, undefined, definitions)?.itemType;
  const responses = operation.responses.map(({ status, bodies }) => ({
    status,
    bodies: bodies.map((body) => buildResponseBody(body, definitions)),
  }));
  return {
    api: getHref(),
    method: operation.method,
    ...buildParameters(operation, new Set(security.flat().map(getCredentialLocation)), definitions),
    servers: operation.servers,
    security,
    callbackUrls: listCallbackUrls(site),
    unsendable: {
      ...listUnsendable(operation, api),
      body: bodies.length < (operation.requestBody?.bodies.length ?? 0),
    },
    bodies,
    accept: buildAccept(operation),
    responses,
    successRedirects: listSuccessRedirects(operation),
    itemType: itemType && formatType(itemType, definitions),
    shapesUrl: site.getFileUrl(getDownloadPath(SHAPES_FILE)),
    shapes: {},
    paging: operation.paging,
    success: operation.success,
  };
}

/** The data of an operation's form, unless it has no form. */
export function createTryItFile(context: ApiContext, operation: Operation): GeneratedFile | undefined {
  if (!context.settings.tryIt || operation.kind !== 'request') return undefined;
  return {
    path: context.getDownloadPath(operation.slug, 'try-it.json'),
    print: () => pack([buildData(context, operation)]),
  };
}

export function listTryItFiles(context: ApiContext): GeneratedFile[] {
  const { operations, definitions, conventions } = context.api;
  const forms = operations.flatMap((operation) => createTryItFile(context, operation) ?? []);
  const print = (): string => {
    const bodies = operations.flatMap(({ responses }) =>
      responses.flatMap((it) => it.bodies.filter(isValidated)),
    );
    return pack([
      listShapes(
        bodies.map(({ type }) => type),
        definitions,
        conventions.nulls,
      ),
    ]);
  };
  return forms.length > 0 ? [...forms, { path: context.getDownloadPath(SHAPES_FILE), print }] : [];
}
