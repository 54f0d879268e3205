import { getFields } from './graph';
import { flattenType } from './type-expression';
import type { Definitions, NamedType, Type } from './types';

/** A step from a value to one inside it: a property, each item of a list, or each value of a map. */
type PathStep = { kind: 'property'; name: string } | { kind: 'items' } | { kind: 'values' };

/** A generic that wraps the payload. An envelope holds one value of its argument, and a container holds many. */
export interface Layer {
  role: 'envelope' | 'container';
  type: NamedType;
  /** The property that holds the argument. */
  property: string;
  path: PathStep[];
}

interface Layers {
  layers: Layer[];
  payload: Type;
  path: PathStep[];
}

// A generic may contain an instance of itself, so the search for the payload is limited.
const MAX_STEPS = 12;

function holdsParameter(type: Type): boolean {
  return flattenType(type).some(({ kind }) => kind === 'parameter');
}

/** The properties that lead from a generic's instance to its argument. */
function findArgumentPath(type: NamedType, definitions: Definitions): string[] {
  const definition = definitions.get(type.id)!;
  if (definition.instance) return definition.instance.itemsPath ?? [];
  if (definition.kind !== 'object' || type.bare || type.arguments.length !== 1) return [];
  const holders = definition.fields.filter((field) => holdsParameter(field.type));
  const holder = holders.find((field) => !flattenType(field.type).some(({ kind }) => kind === 'named'));
  const name = (holder ?? holders[0])?.name;
  return name === undefined ? [] : [name];
}

function stepInto(type: Type, definitions: Definitions): { steps: PathStep[]; inner: Type } | undefined {
  if (type.kind === 'list') return { steps: [{ kind: 'items' }], inner: type.item };
  if (type.kind === 'map') return { steps: [{ kind: 'values' }], inner: type.value };
  const names = type.kind === 'named' ? findArgumentPath(type, definitions) : [];
  let inner: Type | undefined = names.length > 0 ? type : undefined;
  for (const name of names)
    inner &&= getFields(inner, definitions).find((field) => field.name === name)?.type;
  return inner && { steps: names.map((name) => ({ kind: 'property', name })), inner };
}

/** Takes a body apart, from its outermost generic to its payload. */
export function peelLayers(type: Type, definitions: Definitions): Layers {
  const layers: Layer[] = [];
  const path: PathStep[] = [];
  let current = type;
  for (let next = stepInto(current, definitions); next; next = stepInto(current, definitions)) {
    if (path.length >= MAX_STEPS) break;
    const [step] = next.steps;
    if (current.kind === 'named' && step?.kind === 'property') {
      const property = step.name;
      const definition = definitions.get(current.id)!;
      const direct =
        definition.kind === 'object' &&
        definition.fields.some((field) => field.name === property && field.type.kind === 'parameter');
      const shown = definition.instance?.type ?? current;
      layers.push({ role: direct ? 'envelope' : 'container', type: shown, property, path: [...path] });
    }
    path.push(...next.steps);
    current = next.inner;
  }
  return { layers, payload: current, path };
}

/** The properties that lead through a body's envelopes. A container counts as payload here. */
export function getPayloadPath(type: Type, definitions: Definitions): string[] {
  const path: string[] = [];
  for (const layer of peelLayers(type, definitions).layers) {
    if (layer.role !== 'envelope' || layer.path.length !== path.length) break;
    path.push(layer.property);
  }
  return path;
}

/** `data.content[]`. */
export function formatSteps(path: PathStep[]): string {
  return path
    .map((step) => (step.kind === 'items' ? '[]' : `.${step.kind === 'property' ? step.name : '*'}`))
    .join('')
    .replace(/^\./, '');
}
