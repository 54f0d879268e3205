/** The `wrap` option. */
import type { Finding } from '../diagnostics';
import type { JsonType, Schema } from '../load/document';
import type { WrapOptions } from '../options';
import { type Catalog, unwrap } from './catalog';
import { getShortName } from './names';
import type { Generic, Generics, Instance } from './types';

const JSON_TYPES: JsonType[] = ['string', 'integer', 'number', 'boolean', 'object', 'array'];
const POINTER = '#';

/** Unlike `Catalog.findKey`, takes the first of several namesakes, since the user has asked for the name. */
function findKey(name: string, { document: { schemas } }: Catalog): string | undefined {
  return schemas.has(name)
    ? name
    : [...schemas].find(([key, schema]) => getShortName(key, schema) === name)?.[0];
}

function describeOptionFields(fields: Record<string, string>, catalog: Catalog, findings: Finding[]): Schema {
  const properties = Object.entries(fields).map(([name, word]): [string, Schema] => {
    const type = JSON_TYPES.find((each) => each === word);
    if (type) return [name, { pointer: POINTER, types: [type] }];
    const ref = findKey(word, catalog);
    if (ref === undefined) {
      findings.push({
        message: `The option wrap.fields gives "${name}" the type "${word}", which this spec does not have.`,
        remedy: `Name one of its schemas, or one of: ${JSON_TYPES.join(', ')}.`,
        pointer: POINTER,
      });
    }
    return [name, { pointer: POINTER, ref }];
  });
  return { pointer: POINTER, types: ['object'], properties: new Map(properties) };
}

function fillEnvelope(envelope: Schema, payload: string, body: Schema, catalog: Catalog): Schema {
  const properties = new Map(catalog.listFields(envelope)).set(payload, body);
  const required = [envelope, ...(envelope.allOf ?? [])].flatMap((part) => part.required ?? []);
  return {
    pointer: body.pointer,
    types: ['object'],
    description: envelope.description,
    required,
    properties,
  };
}

export function createWrap(
  options: WrapOptions,
  instances: Map<Schema, Instance>,
  catalog: Catalog,
): Pick<Generics, 'wrap' | 'findings'> {
  const findings: Finding[] = [];
  const name = options.envelope;
  const evidence = `The option wrap puts each reply in ${name}.`;
  const key = findKey(name, catalog);
  const declared = catalog.document.schemas.get(key ?? '');
  const existing = [...instances.values()].find(
    ({ generic }) =>
      generic.name === name &&
      generic.parameters.length === 1 &&
      (!options.payload || generic.parameters[0]?.properties.includes(options.payload)),
  )?.generic;
  const payload = existing?.parameters[0]?.properties[0] ?? options.payload ?? 'data';
  const envelope =
    existing?.template ??
    declared ??
    (options.fields && describeOptionFields(options.fields, catalog, findings));
  if (!envelope) {
    findings.push({
      message: `The option wrap names the envelope "${name}", which this spec does not have.`,
      remedy: 'List its other fields in wrap.fields, or set wrap: false for this API.',
      pointer: POINTER,
    });
    return { wrap: (body) => body, findings };
  }

  const addInstance = (schema: Schema, generic: Generic, body: Schema): Schema => {
    instances.set(schema, {
      generic,
      arguments: [{ kind: 'schema', schema: body }],
      source: 'configured',
      evidence,
    });
    return schema;
  };
  const anything: Schema = { pointer: POINTER };
  const generic = existing ?? {
    name: key !== undefined && declared ? getShortName(key, declared) : name,
    parameters: [{ name: 'T', properties: [payload] }],
    template: fillEnvelope(envelope, payload, anything, catalog),
    base: key,
  };
  if (!existing) addInstance(generic.template, generic, anything);

  const fieldNames = [...catalog.listFields(generic.template).keys()];
  function needsNoEnvelope(body: Schema): boolean {
    const node = unwrap(body);
    const target = catalog.findTarget(node) ?? node;
    const fields = catalog.listFields(target);
    return (
      target.format === 'binary' ||
      target === declared ||
      [node, target].some((schema) => instances.get(schema)?.generic.name === generic.name) ||
      (fieldNames.length > 1 && fieldNames.every((field) => fields.has(field)))
    );
  }

  return {
    wrap: (body) =>
      needsNoEnvelope(body)
        ? body
        : addInstance(fillEnvelope(envelope, payload, body, catalog), generic, body),
    findings,
  };
}
