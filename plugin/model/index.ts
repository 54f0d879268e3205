import { groupRepeats, type Diagnostic, type Finding } from '../diagnostics';
import { resolveGenerics } from '../generics';
import { listInlineSchemas } from '../generics/inline-schemas';
import type { Generics } from '../generics/types';
import type { Server, Spec } from '../load/document';
import type { ApiSettings } from '../options';
import type { Api } from './api';
import { draftConventions } from './conventions';
import { noteDateTimes } from './conventions/values';
import { findGenerator } from './generator';
import { repairDocument } from './repairs';
import { readOperation, type OperationContext } from './operations';
import { findProblemStatuses } from './problems/codes';
import { addEnvelopeProblems } from './problems/envelope';
import { provideProblemSchema } from './problems/standard';
import { buildSchemaGraph } from './schemas';
import { listNameChoices, pickSlugs } from './naming/slugs';
import { groupByTag } from './naming/tags';
import { deriveTitles } from './naming/titles';

function readServerOption(server: NonNullable<ApiSettings['servers']>[number]): Server {
  const { url, description }: Server = typeof server === 'string' ? { url: server } : server;
  return { url: url.replace(/\/+$/, ''), description };
}

/**
 * Instances of one generic may differ in what they require or allow. This gives each instance a generic of its own, so
 * that those differences are kept.
 */
function separateInstances({ instances }: Generics): void {
  for (const [template, instance] of instances) {
    if (!instance.ownFields)
      instances.set(template, { ...instance, generic: { ...instance.generic, template } });
  }
}

/**
 * Returns all of the spec's diagnostics, including those from loading. Pages and code want one definition for each
 * generic, and a comparison of versions wants `exactInstances`. Finding a hint's line means parsing the spec again, so a
 * caller that shows none can leave them out.
 */
export function buildApi(
  spec: Spec,
  settings: ApiSettings,
  { exactInstances = false, hints = true } = {},
): { api: Api; diagnostics: Diagnostic[] } {
  const schemas = new Map(spec.document.schemas);
  const evidence = {
    document: spec.document,
    schemas: [...schemas.values(), ...listInlineSchemas(spec.document)],
    generator: findGenerator(spec.document),
  };
  const draft = draftConventions(evidence, settings.conventions);
  const repaired = repairDocument(evidence);
  const { problems } = settings;
  const standard = problems.some(({ status }) => status >= 300)
    ? { problems, schema: provideProblemSchema(schemas) }
    : undefined;
  const document = { ...spec.document, operations: repaired.operations, schemas };
  const generics = resolveGenerics(document, settings);
  if (exactInstances) separateInstances(generics);
  const graph = buildSchemaGraph(schemas, generics, noteDateTimes(draft.dateTime, evidence.generator));

  const configured = settings.servers?.map(readServerOption);
  const sources = [...document.operations, ...document.webhooks];
  const choices = listNameChoices(sources, evidence.generator);
  const slugs = pickSlugs(choices);
  const context: OperationContext = {
    graph,
    standard,
    problemStatuses: findProblemStatuses(document.operations, problems),
    wrap: generics.wrap,
    paging: draft.paging,
    slugs: new Map(sources.map(({ pointer }, index) => [pointer, slugs[index]!])),
    chooseServers(own, kind) {
      // The API's servers receive no webhook or callback.
      if (kind !== 'request') return configured ? [] : own;
      return configured ?? (own.length > 0 ? own : document.servers);
    },
  };
  const titles = deriveTitles([
    ...document.operations,
    ...document.webhooks.map((it) => ({ ...it, operationId: it.operationId ?? it.path })),
  ]);
  const read = sources.map((source, index) => {
    const kind = index < document.operations.length ? 'request' : 'webhook';
    const names = { slug: slugs[index]!, nameChoices: choices[index]!, title: titles[index]! };
    return readOperation(source, { kind, ...names }, context);
  });
  const settled = draft.finish(read, graph.definitions);
  const operations = settled.operations.map((operation) => addEnvelopeProblems(operation, problems));

  const api: Api = {
    id: spec.id,
    info: { ...document.info, title: settings.title ?? spec.listedAs ?? document.info.title },
    servers: configured ?? document.servers,
    securitySchemes: document.securitySchemes,
    operations,
    tags: groupByTag(document, operations, settings.sort),
    definitions: graph.definitions,
    conventions: settled.conventions,
    conventionReports: settled.reports,
    instances: graph.instances,
    suggestions: generics.suggestions,
  };
  const locate = (findings: Finding[]): Diagnostic[] =>
    findings
      .filter(({ severity }) => hints || severity !== 'hint')
      .map((it) => ({ ...it, severity: it.severity ?? 'warning', ...spec.locate(it.pointer) }));
  const findings = locate([...generics.findings, ...settled.findings]);
  return {
    api,
    diagnostics: [...spec.diagnostics, ...findings, ...groupRepeats(locate(repaired.findings))],
  };
}
