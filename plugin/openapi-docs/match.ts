import { getOrCreate } from '../cache';
import type { Spec } from '../load/document';
import type { Api, Operation } from '../model/api';
import { getSuccessBody } from '../model/operations';
import { toLetters } from '../words';
import type { PeerPage } from './pages';
import type { PeerOperation } from './peer-operation';

/** Pages are matched by the spec's own title, since options can override the title in `api`. */
export interface SpecAndApi {
  spec: Spec;
  api: Api;
}

interface OperationCandidate extends SpecAndApi {
  operation: Operation;
}

export type PageMatch =
  | { kind: 'found'; operation: Operation; score: number }
  | { kind: 'ambiguous'; files: string[] }
  | { kind: 'missing' };

/** YAML may have made a number of a title or a version. */
const toText = (value: unknown): string => String(value ?? '').trim();

function toKey(title: string, method: string, path: string): string {
  return JSON.stringify([toText(title), method.toUpperCase(), path]);
}

function indexCandidates(sources: SpecAndApi[]): Map<string, OperationCandidate[]> {
  const index = new Map<string, OperationCandidate[]>();
  for (const source of sources) {
    const { title } = source.spec.document.info;
    for (const operation of source.api.operations) {
      const { kind, method, path } = operation;
      const key = kind === 'webhook' ? toKey(title, 'event', 'webhook') : toKey(title, method, path);
      getOrCreate(index, key, () => []).push({ ...source, operation });
    }
  }
  return index;
}

/** The peer titles a webhook that has no id by its summary, or else by its name. */
function isSameWebhook({ operation: { operationId }, title }: PeerPage, webhook: Operation): boolean {
  if (operationId) return operationId === webhook.operationId;
  return [webhook.title, webhook.path].map(toLetters).includes(toLetters(title));
}

/** The peer gives each schema its name as a title. */
function listSchemaNames({ responses }: PeerOperation): unknown[] {
  return Object.values(responses ?? {})
    .flatMap((response) => Object.values(response?.content ?? {}))
    .flatMap((media) => media?.schema?.title ?? []);
}

/** springdoc calls every service "OpenAPI definition", and an API's versions share a title too. */
function scoreSimilarity(peer: PeerOperation, { spec, api, operation }: OperationCandidate): number {
  const { version, description } = spec.document.info;
  const type = getSuccessBody(operation)?.type;
  const schemaName =
    type?.kind === 'named' && (type.origin?.schemaName ?? api.definitions.get(type.id)?.name);
  const signalsByWeight = [
    toText(peer.info.version) === toText(version),
    peer.operationId === operation.operationId,
    listSchemaNames(peer).includes(schemaName),
    toText(peer.servers?.[0]?.url).replace(/\/+$/, '') === toText(operation.servers[0]?.url),
    toText(peer.info.description) === toText(description),
  ];
  return signalsByWeight.reduce((score, agrees) => score * 2 + Number(agrees), 0);
}

function findBest(page: PeerPage, index: Map<string, OperationCandidate[]>): PageMatch {
  const { info, method, path } = page.operation;
  const [first, ...others] = (index.get(toKey(info.title, method, path)) ?? [])
    .filter(({ operation }) => operation.kind !== 'webhook' || isSameWebhook(page, operation))
    .map((candidate) => ({ ...candidate, score: scoreSimilarity(page.operation, candidate) }))
    .sort((left, right) => right.score - left.score);
  if (!first) return { kind: 'missing' };
  const ties = others.filter(({ score }) => score === first.score);
  return ties.length > 0
    ? { kind: 'ambiguous', files: [first, ...ties].map(({ spec }) => spec.file) }
    : { kind: 'found', operation: first.operation, score: first.score };
}

/**
 * Finds each page's operation by spec title, method and path. If several pages find one operation, only the
 * best-scoring pages keep it, so the page of an API version that the plugin lacks never shows another version's
 * types.
 */
export function matchPages(pages: PeerPage[], sources: SpecAndApi[]): Map<PeerPage, PageMatch> {
  const index = indexCandidates(sources);
  const matches = new Map(pages.map((page) => [page, findBest(page, index)]));
  const best = new Map<Operation, number>();
  for (const match of matches.values()) {
    if (match.kind === 'found')
      best.set(match.operation, Math.max(match.score, best.get(match.operation) ?? 0));
  }
  for (const [page, match] of matches) {
    if (match.kind === 'found' && match.score < best.get(match.operation)!)
      matches.set(page, { kind: 'missing' });
  }
  return matches;
}
