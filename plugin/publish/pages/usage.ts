import { printYaml } from '../../load/parse/yaml';
import type { Response } from '../../model/api';
import { referTo } from '../../model/graph';
import { peelLayers, type Layer } from '../../model/layers';
import { getProblemName, mergeProblems } from '../../model/problems/codes';
import { formatType, getTypeKey } from '../../model/type-expression';
import type { Definitions, NamedType, Type } from '../../model/types';
import type { ClientCode } from '../../clients/types';
import { toPascalCase } from '../../words';
import type { Download, UsagePage } from '../page-data';
import { linkDownload, linkGuides, type ApiContext } from './context';
import { linkProblem } from './exchange';
import { labelType } from './labels';
import { buildSecuritySchemes } from './security';
import { listInstances } from './type';

function flattenName(type: Type, definitions: Definitions): string {
  return toPascalCase(formatType(type, definitions));
}

/** The extensions that would declare this instance, as its server team would add them. */
function writeDeclaration(type: NamedType, definitions: Definitions): string {
  const payload = type.arguments[0]!;
  const [container] = peelLayers(payload, definitions).layers;
  const item = payload.kind === 'list' ? payload.item : container?.type.arguments[0];
  const extensions = {
    'x-api-wrapper': true,
    'x-api-wrapper-datatype': flattenName(payload, definitions),
    ...(item && {
      'x-data-container': container && payload.kind === 'named' ? definitions.get(payload.id)!.name : 'List',
      'x-data-item': flattenName(item, definitions),
    }),
  };
  const name = type.origin?.schemaName ?? flattenName(type, definitions);
  return printYaml({ components: { schemas: { [name]: extensions } } });
}

function listProblems(context: ApiContext, responses: Response[]): UsagePage['problems'] {
  const statuses = new Map<string, Set<string>>();
  for (const { status, problems } of responses) {
    for (const name of problems.map(getProblemName))
      statuses.set(name, (statuses.get(name) ?? new Set()).add(status));
  }
  return mergeProblems(responses.flatMap(({ problems }) => problems)).map((problem) => ({
    ...linkProblem(context, problem),
    statuses: [...statuses.get(getProblemName(problem))!].sort(),
  }));
}

export function buildUsagePage(context: ApiContext, spec: Download, code: ClientCode): UsagePage {
  const { api } = context;
  const { definitions } = api;
  const responses = api.operations.flatMap((operation) =>
    operation.kind === 'request' ? operation.responses : [],
  );
  const errors = responses.filter(({ outcome }) => outcome === 'error');
  const layers = responses
    .flatMap(({ bodies }) => bodies.map(({ type }) => peelLayers(type, definitions).layers))
    .sort((left, right) => right.length - left.length);
  const generics = new Map<string, Layer>();
  for (const layer of layers.flat()) {
    if (layer.type.origin && !generics.has(layer.type.id)) generics.set(layer.type.id, layer);
  }
  const [deepest] = context.site.isPreview ? generics.values() : [];
  const isDeclared = [...generics.values()].some(({ type }) => type.origin?.source === 'declared');
  const errorTypes = new Map(
    errors.flatMap(({ bodies }) => bodies.map(({ type }) => [getTypeKey(type), type])),
  );

  return {
    title: 'Use this API',
    summary: `Client code, authentication and errors for ${api.info.title}.`,
    breadcrumbs: [{ label: api.info.title, href: context.getHref() }],
    apiTitle: api.info.title,
    spec,
    clients: code.archives.map(({ label, file }) => ({ label, ...linkDownload(context, file.name) })),
    clientCommand:
      code.archives[0] &&
      `npx openapi-generics client ${spec.name} --lang ${code.archives[0].language} --out client`,
    generics: [...generics.values()].map(({ type, role, property }) => {
      const definition = definitions.get(type.id)!;
      const instances = listInstances(context, definition).length;
      return {
        type: labelType(context, referTo(definition)),
        source: type.origin?.source,
        role,
        property,
        instances,
      };
    }),
    generatorPom: code.printGeneratorPom(),
    declaration: deepest && !isDeclared ? writeDeclaration(deepest.type, definitions) : undefined,
    security: buildSecuritySchemes(context),
    problems: listProblems(context, responses),
    errorTypes: [...errorTypes.values()]
      .filter((type) => type.kind === 'named' && !definitions.get(type.id)!.anonymous)
      .map((type) => labelType(context, type)),
    guides: linkGuides(context),
  };
}
