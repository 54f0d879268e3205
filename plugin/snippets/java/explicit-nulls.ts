/** Lets a caller send a field as null. The mapper leaves out a null field, but writes a null in a map. */
import { referTo } from '../../model/graph';
import type { ObjectDefinition } from '../../model/types';
import { isClearable } from '../definitions';
import { createNamer } from '../printing/names';
import { ADDITIONAL, nameComponents, printType, type Component, type JavaContext } from './context';
import { invoke, layOut, printMethod } from './layout';
import { quote } from './syntax';

interface ExplicitNulls {
  /** The map that holds the nulls, unless the model has one for its additional members. */
  components: Component[];
  methods: string[];
}

const JAVADOC = '/** Sends the fields of these JSON names as null. Any other null is left out. */\n';

export function printExplicitNulls(
  definition: ObjectDefinition,
  components: Component[],
  isRecord: boolean,
  context: JavaContext,
): ExplicitNulls | undefined {
  const clearable = definition.fields.filter((field) => isClearable(field, context.definitions));
  if (clearable.length === 0) return undefined;

  const self = printType(referTo(definition), context);
  const names = components.map(({ name }) => name);
  const claim = createNamer(names);
  const map = definition.additional ? ADDITIONAL : claim('explicitNulls');
  const [given, chosen] = [claim('names'), claim('nulls')];
  const added = definition.additional
    ? []
    : [{ name: map, type: 'Map<String, Object>', annotations: '@JsonAnyGetter ', note: '' }];
  const jsonNames = new Map(clearable.map(({ name }) => [nameComponents(definition).get(name)!, name]));
  const clear = (name: string): string =>
    jsonNames.has(name) ? `${chosen}.containsKey(${quote(jsonNames.get(name)!)}) ? null : ${name}` : name;

  const others = names.filter((name) => name !== map);
  const statements = isRecord
    ? [`${layOut(invoke(`new ${self}`, ...others.map(clear), chosen), 'return ')};`]
    : [
        ...[...jsonNames.keys()].map((name) => `${name} = ${clear(name)};`),
        `${map} = ${chosen};`,
        'return this;',
      ];
  const withNull = printMethod(
    `public ${self} withNull`,
    [`String... ${given}`],
    [`var ${chosen} = Json.putNulls(${map}, ${given});`, ...statements],
  );
  const withoutNulls = printMethod(
    `public ${context.names.get(definition.id)}`,
    components.map(({ type, name }) => `${type} ${name}`),
    [`${layOut(invoke('this', ...names, 'null'))};`],
  );
  return {
    components: added,
    methods: [isRecord && added.length > 0 ? withoutNulls : '', JAVADOC + withNull],
  };
}
