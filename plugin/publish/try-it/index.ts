import { crc32 } from 'node:zlib';
import { groupBy } from '../../group-by';
import type { Body, Operation } from '../../model/api';
import { getFields } from '../../model/graph';
import { peelLayers } from '../../model/layers';
import { getSuccessBody } from '../../model/operations';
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
import { getCredentialLocation, listCredentials, listTokenTargets, listUnsendable } from './security';
import { listShapes, toShape } from './shapes';

const SHAPES_FILE = 'try-it-shapes.json';
/** On average. The number of files is a power of two, so it seldom changes as an API grows. */
const FEWEST_FORMS_IN_FILE = 8;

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
function buildAccept(operation: Operation): string {
  const body = getSuccessBody(operation);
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
  const responses = operation.responses.map(({ status, bodies, links }) => ({
    status,
    links: links.flatMap(({ target, parameters }) =>
      target ? parameters.map((it) => ({ target, ...it })) : [],
    ),
    bodies: bodies.map((body) => buildResponseBody(body, definitions)),
  }));
  return {
    api: getHref(),
    slug: operation.slug,
    title: operation.title,
    method: operation.method,
    ...buildParameters(operation, new Set(security.flat().map(getCredentialLocation)), definitions),
    servers: operation.servers,
    security,
    tokenTargets: listTokenTargets(api),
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

/**
 * The file that has an operation's form, unless it has none. Hosts limit the number of files, so forms share them. A
 * hash picks the file, so that a tab from before a deploy still finds its form.
 */
function findFormsFile(context: ApiContext, { kind, slug }: Operation): string | undefined {
  if (!context.settings.tryIt || kind !== 'request') return undefined;
  const files = 2 ** Math.floor(Math.log2(Math.ceil(context.api.operations.length / FEWEST_FORMS_IN_FILE)));
  return context.getDownloadPath(`try-it-${crc32(slug) % files}.json`);
}

/** The fragment is the form's key in the file. */
export function findTryItUrl(context: ApiContext, operation: Operation): string | undefined {
  const path = findFormsFile(context, operation);
  return path && `${context.site.getFileUrl(path)}#${operation.slug}`;
}

export function listTryItFiles(context: ApiContext): GeneratedFile[] {
  const { operations, definitions, conventions } = context.api;
  const byFile = groupBy(operations, (operation) => findFormsFile(context, operation));
  const printForms = (own: Operation[]): string =>
    pack([Object.fromEntries(own.map((it) => [it.slug, buildData(context, it)]))]);
  const forms = [...byFile].flatMap(([path, own]) => (path ? { path, print: () => printForms(own) } : []));
  const print = (): string => {
    const bodies = operations.flatMap(({ responses }) => responses).flatMap((it) => it.bodies);
    const types = bodies.filter(isValidated).map(({ type }) => type);
    return pack([listShapes(types, definitions, conventions.nulls)]);
  };
  return forms.length > 0 ? [...forms, { path: context.getDownloadPath(SHAPES_FILE), print }] : [];
}
