import type * as Model from '../../model/api';
import { isSent } from '../../model/direction';
import { getFields, instantiate, referTo } from '../../model/graph';
import { formatSteps, peelLayers, type Layer } from '../../model/layers';
import { hasPagingFields } from '../../model/paging/names';
import { getTypeKey } from '../../model/type-expression';
import type { Type } from '../../model/types';
import type { Body, Section } from '../page-data';
import { buildExamples } from './examples';
import { describeDefinition, describeValue } from './facts';
import { buildSignature } from './labels';
import { claimAnchor, layOutFields, expandValue, type PageLayout, type RowPosition } from './values';

const META = /^_?meta(data)?$/i;

function buildExpandedSection(
  layout: PageLayout,
  role: Section['role'],
  type: Type,
  path: string,
  position: RowPosition,
): Section {
  const section = {
    role,
    path,
    anchor: claimAnchor(layout, position.anchor, role),
    ...describeValue(layout.context, type, { direction: position.direction, isRoot: true }),
  };
  // A payload's fields get the short anchors, since those are the ones that people share.
  const anchor = role === 'payload' ? position.anchor : section.anchor;
  expandValue(layout, section, type, { ...position, anchor }, 'root');
  return section;
}

/** A generic's own section, then one for the meta object that it holds. */
function buildLayerSections(layout: PageLayout, layer: Layer, position: RowPosition): Section[] {
  const { definitions } = layout.context.api;
  const fields = getFields(layer.type, definitions);
  const metas = fields.filter(
    ({ name, type, ...flags }) =>
      name !== layer.property &&
      META.test(name) &&
      isSent(flags, position.direction) &&
      getFields(type, definitions).length > 0,
  );
  const names = [...fields, ...metas.flatMap(({ type }) => getFields(type, definitions))].map(
    ({ name }) => name,
  );
  const role = layer.role === 'container' && hasPagingFields(names) ? 'page' : layer.role;
  const anchor = claimAnchor(layout, position.anchor, role);

  const section: Section = {
    role,
    anchor,
    path: formatSteps(layer.path),
    ...describeValue(layout.context, referTo(definitions.get(layer.type.id)!)),
  };
  const definition = instantiate(layer.type, definitions);
  if (definition.kind !== 'alias') {
    const unexpanded = [layer.property, ...metas.map(({ name }) => name)];
    describeDefinition(layout.context, section, definition);
    section.fields = layOutFields(layout, definition, { ...position, anchor }, unexpanded);
  }
  const metaSections = metas.map(({ name, type }) =>
    buildExpandedSection(
      layout,
      'meta',
      type,
      formatSteps([...layer.path, { kind: 'property', name }]),
      position,
    ),
  );
  return [section, ...metaSections];
}

function buildSections(layout: PageLayout, body: Model.Body, position: RowPosition): Section[] {
  const { layers, payload, path } = peelLayers(body.type, layout.context.api.definitions);
  const inner = layers.length > 0 ? payload : body.type;
  const payloadSection = buildExpandedSection(layout, 'payload', inner, formatSteps(path), position);
  return [...layers.flatMap((layer) => buildLayerSections(layout, layer, position)), payloadSection];
}

/** Media types that differ only in name share one body, as .NET's three spellings of JSON do. */
export function buildBodies(layout: PageLayout, bodies: Model.Body[], position: RowPosition): Body[] {
  const built = new Map<string, Body>();
  for (const body of bodies) {
    const examples = buildExamples(layout.context, body);
    const key = JSON.stringify([getTypeKey(body.type), body.streamed, examples.map(({ code }) => code)]);
    const same = built.get(key);
    if (same) {
      same.mediaTypes.push(body.mediaType);
      continue;
    }
    built.set(key, {
      ...buildSignature(layout.context, body.type),
      mediaTypes: [body.mediaType],
      streamed: body.streamed || undefined,
      sections: buildSections(layout, body, position),
      examples,
    });
  }
  // All the examples of a response share one picker, so a lone example is labelled with its media type.
  for (const { mediaTypes, examples } of built.values()) {
    if (built.size > 1 && examples.length === 1) examples[0]!.label ??= mediaTypes[0];
  }
  return [...built.values()];
}
