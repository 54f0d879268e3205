import Ajv from 'ajv/dist/2020';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { isWarning } from '../../plugin/diagnostics';
import { formatJson } from '../../plugin/json';
import { getAt, splitPointer } from '../../plugin/load/tree/pointer';
import { parseSource } from '../../plugin/load/parse/source';
import { buildApi } from '../../plugin/model';
import { getApiSettings } from '../../plugin/options';
import { findInCorpus } from '../support/corpus';
import { fillOptions, loadSpecFile } from '../support/documents';

const FILES = ['specs', 'generators'].flatMap((folder) =>
  globSync('**/*.{json,yaml}', { cwd: findInCorpus(folder) }).map((file) => `${folder}/${file}`),
);

/** The specs that break a MUST of the standard. */
const WARNINGS: Record<string, RegExp> = {
  'activiti-cloud.json': /security scheme "oauth"|Duplicate operationId/,
  'alfresco-activiti.json': /Duplicate operationId/,
  'gin-vue-admin.json': /security scheme "AttachmentCategory"/,
  'nest-admin.json': /security scheme "bearer"/,
  'trustify.yaml': /is not in its path/,
};

/** How many examples fail because of their schema, and what Ajv says of those. */
const EXCUSED: Record<string, [number, string]> = {
  // A closed schema extends another, and so forbids every inherited field.
  'academies.json': [2, 'additionalProperties'],
  // Keys must be integers, which no JSON key is.
  'osparc.json': [1, 'propertyNames'],
  // A string must be null.
  'dendrite.json': [1, 'enum'],
  // Only the discriminator tells the variants apart.
  'identus.yaml': [1, 'oneOf'],
  'kestra.yaml': [10, 'oneOf'],
};

const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const SUBSCHEMAS =
  'allOf oneOf anyOf prefixItems items not if then else additionalProperties propertyNames contains';

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** An OpenAPI schema as JSON Schema 2020-12. `ids` gives the `$id` of each named schema. */
function convert(source, ids: Map<string, string>) {
  if (Array.isArray(source)) return source.map((item) => convert(item, ids));
  if (typeof source !== 'object') return source;
  const { $ref, nullable, required, discriminator, id, example, examples, ...schema } = source;
  for (const key of SCHEMA_MAPS) schema[key] &&= mapValues(schema[key], (inner) => convert(inner, ids));
  for (const key of SUBSCHEMAS.split(' ')) schema[key] &&= convert(schema[key], ids);
  for (const [flag, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
    if (typeof schema[flag] === 'boolean') schema[flag] = schema[flag] ? schema[bound] : undefined;
  }
  if ($ref)
    schema.$ref = ids.get(decodeURIComponent($ref).replace(/^#\/(definitions|components\/schemas)\//, ''));
  if (schema.type === 'file') delete schema.type;
  if (schema.enum?.length === 0) delete schema.enum;
  const isOneWay = (name) => source.properties?.[name]?.readOnly || source.properties?.[name]?.writeOnly;
  if (Array.isArray(required)) schema.required = required.filter((name) => !isOneWay(name));
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

/** Java's patterns escape more than Unicode mode allows, and have classes such as `\p{Alnum}` that JavaScript lacks. */
const regExp = Object.assign((pattern) => (pattern.includes('\\p{') ? /^/ : new RegExp(pattern)), {
  code: '',
});

function createValidator(root) {
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: 0, regExp },
  });
  const schemas = Object.entries(root.definitions ?? root.components?.schemas ?? {});
  const ids = new Map(schemas.map(([name], index) => [name, `schema${index}`]));
  for (const [name, schema] of schemas) ajv.addSchema(convert(schema, ids), ids.get(name));
  return (pointer: string, value: unknown) => {
    try {
      return ajv.validate(convert(getAt(root, splitPointer(pointer)), ids), value) ? [] : [ajv.errors];
    } catch (error) {
      // springdoc's child lists its parent, which lists the child, so no validator can finish.
      if (error instanceof RangeError) return [];
      throw error;
    }
  };
}

describe.each(FILES)('%s', (file) => {
  const name = file.split('/').at(-1);

  test('has only the warnings that it deserves, and made-up bodies that pass Ajv', async () => {
    const spec = await loadSpecFile(findInCorpus(file));
    const warnings = spec.diagnostics.filter(isWarning).map(({ message }) => message);
    expect(warnings.filter((message) => !WARNINGS[name]?.test(message))).toEqual([]);
    expect(warnings.length > 0).toBe(name in WARNINGS);

    const toPlain = (value) => JSON.parse(formatJson(value));
    const validate = createValidator(
      toPlain(parseSource(Buffer.from(spec.printDownload().text), 'file:///a', name).root),
    );
    const { api } = buildApi(spec, getApiSettings(fillOptions(), spec.id));
    const failures = spec.document.operations.flatMap((source) => {
      const { requestBody, responses } = api.operations.find(
        (it) => it.method === source.method && it.path === source.path,
      );
      const messages = [
        [source.requestBody, requestBody],
        ...source.responses.map((it) => [it, responses.find(({ status }) => status === it.status)]),
      ];
      return messages.flatMap(([written, modelled]) =>
        (modelled?.bodies ?? []).flatMap(({ mediaType, format, examples }) => {
          const { schema, examples: given } = written.content.find(
            (content) => content.mediaType === mediaType,
          );
          if (format !== 'json' || given.length > 0 || !schema) return [];
          return examples.flatMap(({ value }) => validate(schema.pointer, toPlain(value)));
        }),
      );
    });
    const [count, keyword] = EXCUSED[name] ?? [0];
    expect(failures.filter((errors) => !errors.some((error) => error.keyword === keyword))).toEqual([]);
    expect(failures).toHaveLength(count);
  });
});
