import { formatDiagnostic, isError } from '../diagnostics';
import type { GenericSource, Suggestion } from '../generics/types';
import type { Api, Body, Paging, SuccessRule } from '../model/api';
import { formatType, listOrigins } from '../model/type-expression';
import { routeApi } from '../publish/routes';
import { createSite } from '../publish/site';
import { formatConventions } from './inspect-conventions';
import { loadFile, modelVersion } from './read-spec';
import type { SiteOptions } from './site-options';

interface BodyReport {
  mediaType: string | null;
  type: string | null;
  source: GenericSource | 'plain';
  evidence?: string;
}

interface OperationReport {
  method: string;
  path: string;
  operationId: string | null;
  summary: string;
  route: string;
  requestBodies: BodyReport[];
  responses: (BodyReport & { status: string; convention?: boolean })[];
  paging: PagingReport | null;
  success: SuccessRule | null;
}

interface PagingReport {
  kind: Paging['kind'];
  /** A link has neither. */
  parameter?: string;
  in?: 'query' | 'body';
  first?: number;
  /** The path to the list, with dots. */
  items: string;
}

const NO_BODY: BodyReport = { mediaType: null, type: null, source: 'plain' };

function reportBody({ definitions }: Api, { mediaType, type }: Body): BodyReport {
  const [origin] = listOrigins(type);
  return {
    mediaType,
    type: formatType(type, definitions),
    source: origin?.source ?? 'plain',
    evidence: origin?.evidence,
  };
}

function reportPaging(paging: Paging): PagingReport {
  const { kind, parameter, bodyPath, itemsPath } = paging;
  return {
    kind,
    ...(parameter !== undefined && { parameter, in: bodyPath ? 'body' : 'query' }),
    first: 'first' in paging ? paging.first : undefined,
    items: itemsPath.join('.'),
  };
}

function formatPaging({ kind, parameter = kind, in: location, first }: PagingReport): string {
  return `${parameter}${location === 'body' ? ' in body' : ''}${first === undefined ? '' : ` from ${first}`}`;
}

function reportOperations(api: Api, getRoute: (slug: string) => string): OperationReport[] {
  return api.operations.map(
    ({ method, path, operationId, title, slug, requestBody, responses, paging, success }) => ({
      method,
      path,
      operationId: operationId ?? null,
      summary: title,
      route: getRoute(slug),
      requestBodies: (requestBody?.bodies ?? []).map((body) => reportBody(api, body)),
      responses: responses.flatMap(({ status, bodies, convention }) =>
        (bodies.length > 0 ? bodies.map((body) => reportBody(api, body)) : [NO_BODY]).map((body) => ({
          status,
          ...body,
          convention: convention || undefined,
        })),
      ),
      paging: paging ? reportPaging(paging) : null,
      success: success ?? null,
    }),
  );
}

/** A row for each operation's first response, then the evidence for each type that the spec does not declare. */
function formatTable(operations: OperationReport[]): string {
  const rows = [
    ['METHOD', 'PATH', 'STATUS', 'TYPE', 'SOURCE', 'PAGING'],
    ...operations.map(({ method, path, responses: [first], paging }) => [
      method,
      path,
      first?.status ?? '-',
      first?.type ?? '-',
      first?.source ?? '-',
      paging ? formatPaging(paging) : '',
    ]),
  ];
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd(),
  );
  const evidence = operations
    .flatMap(({ requestBodies, responses }) => [...requestBodies, ...responses])
    .filter(({ source }) => source === 'inferred' || source === 'configured')
    .map(({ type, evidence }) => `${type}: ${evidence}`);
  return [...lines, ...(evidence.length > 0 ? ['', ...new Set(evidence)] : [])].join('\n');
}

/** The option as it goes into the site's configuration, with what each entry covers in a comment. */
function formatSuggestions(suggestions: Suggestion[]): string {
  const entries = suggestions.flatMap(({ define: { name, payload }, schemas }) => [
    `      // ${schemas.join(', ').replace(/\s+/g, ' ')}`,
    `      { name: ${JSON.stringify(name)}, payload: ${JSON.stringify(payload)} },`,
  ]);
  return [
    "These types stay flat, since the spec cannot tell whether they are generic. If they are, add to the plugin's options:",
    '',
    '  generics: {',
    '    define: [',
    ...entries,
    '    ],',
    '  },',
  ].join('\n');
}

export async function inspect(site: SiteOptions, file: string, json: boolean): Promise<number> {
  const version = await loadFile(site, file);
  const { api, diagnostics } = modelVersion(version);
  const operations = api ? reportOperations(api, routeApi(createSite('/', version.options), api)) : [];
  const suggestions = api?.suggestions ?? [];
  const conventions = api?.conventionReports ?? [];
  if (json) console.log(JSON.stringify({ operations, conventions, suggestions, diagnostics }, null, 2));
  else if (api) console.log(`${formatTable(operations)}\n\n${formatConventions(conventions)}`);
  if (!json && suggestions.length > 0) console.log(`\n${formatSuggestions(suggestions)}`);
  if (!json || !api) diagnostics.forEach((diagnostic) => console.error(formatDiagnostic(diagnostic)));
  return Number(diagnostics.some(isError));
}
