import { createExample } from '../../model/examples';
import { listGivenExamples } from '../../model/given-examples';
import { referTo } from '../../model/graph';
import { formatType } from '../../model/type-expression';
import type { Definition } from '../../model/types';
import type { Uses } from '../../model/uses';
import type { PageLink, Signature, TypePage } from '../page-data';
import { summarize } from '../text/descriptions';
import type { ApiContext } from './context';
import { showJson } from './examples';
import { describeValue } from './facts';
import { buildSignature, summarizeOperation } from './labels';
import { createLayout, finishLayout, expandValue, createRootPosition } from './values';

export function linkType({ api, getHref }: ApiContext, definition: Definition): PageLink {
  return { label: formatType(referTo(definition), api.definitions), href: getHref('types', definition.id) };
}

export function listInstances(context: ApiContext, definition: Definition): Signature[] {
  const { instances, definitions } = context.api;
  const byName = new Map(
    instances.filter(({ id }) => id === definition.id).map((type) => [formatType(type, definitions), type]),
  );
  return [...byName.keys()].sort().map((name) => buildSignature(context, byName.get(name)!));
}

export function buildTypePage(context: ApiContext, definition: Definition, uses: Uses): TypePage {
  const { api } = context;
  const { definitions } = api;
  const generic = definition.parameters.length > 0;
  const type = referTo(definition);
  const layout = createLayout(context, 'type');
  // An alias's page shows what it stands for, not its own name again.
  const shown = definition.kind === 'alias' ? definition.type : type;
  const { name, title: ownTitle, description, readOnly, writeOnly } = definition;
  const notes = { title: ownTitle, description, readOnly, writeOnly };
  const value = describeValue(context, { ...notes, ...shown }, { name, isRoot: true });
  expandValue(layout, value, shown, createRootPosition('field'), 'root');
  finishLayout(layout);

  const title = linkType(context, definition).label;
  const withOwnFields =
    generic && [...definitions.values()].find((it) => it.instance?.type.id === definition.id);
  const instance = withOwnFields
    ? referTo(withOwnFields)
    : generic &&
      api.instances.find(({ id, arguments: [first] }) => id === definition.id && first?.kind !== 'void');
  // A generic's example is a successful reply, which has no errors. Any other type's has every field.
  const direction = generic ? 'response' : undefined;
  const given = listGivenExamples(type, definitions).map(showJson);
  const [example, ...moreExamples] =
    given.length > 0
      ? given
      : [{ ...showJson(createExample(instance || type, { definitions, direction }, name)), generated: true }];
  return {
    title,
    summary: summarize(value.description) || `${title} · ${api.info.title}`,
    breadcrumbs: [{ label: api.info.title, href: context.getHref() }],
    generic: generic || undefined,
    deprecated: definition.deprecated || undefined,
    javaClass: definition.javaClass,
    parents: (definition.kind === 'object' ? definition.parents : []).map((id) =>
      linkType(context, definitions.get(id)!),
    ),
    value,
    example,
    moreExamples: moreExamples.length > 0 ? moreExamples : undefined,
    instances: generic ? listInstances(context, definition) : [],
    operations: uses.operations.map((operation) => summarizeOperation(context, operation)),
    types: uses.definitions.map((user) => linkType(context, user)),
  };
}
