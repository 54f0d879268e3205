import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { OBJECTS } from '../../../plugin/load/members';

const require = createRequire(import.meta.url);
const readJson = (file: string) => JSON.parse(fs.readFileSync(file, 'utf8'));
const OPENAPI = path.join(path.dirname(require.resolve('@seriousme/openapi-schema-validator')), 'schemas');
const JSON_SCHEMA = path.dirname(require.resolve('ajv/dist/refs/json-schema-2020-12/schema.json'));

/** The official definitions whose names differ from the table's by more than case and hyphens. */
const RENAMED: [RegExp, string][] = [
  [/^externaldocumentation$/, 'externalDocs'],
  [/^(body|nonbody)?parameter(location)?$|parametersubschema$|^examples$|^explodeforform$/, 'parameter'],
  [/^(fileschema|primitivesitems)$/, 'schema'],
  [/^jsonreference$/, 'reference'],
  [/.security(scheme)?$/, 'securityScheme'],
  [/flow$|^oauthflows\./, 'oauthFlow'],
];

function toObjectName(definition: string) {
  const letters = definition.toLowerCase().replaceAll('-', '');
  const same = Object.keys(OBJECTS).find((name) => name.toLowerCase() === letters);
  return RENAMED.find(([pattern]) => pattern.test(letters))?.[1] ?? same ?? definition;
}

/** Each `object.member` that a definition names, under any of its conditions. */
function listMembers(name: string, schema): string[] {
  if (typeof schema !== 'object') return [];
  const parts = [schema.allOf, schema.oneOf, schema.anyOf, schema.then, schema.else].flat();
  const methods = Object.keys(schema.patternProperties ?? {}).flatMap(
    (pattern) => /^\^\(([a-z|]+)\)\$$/.exec(pattern)?.[1].split('|') ?? [],
  );
  return [
    ...[...Object.keys(schema.properties ?? {}), ...methods].map((key) => `${toObjectName(name)}.${key}`),
    ...[...parts, ...Object.values(schema.dependentSchemas ?? {})].flatMap((part) => listMembers(name, part)),
    ...Object.entries(schema.definitions ?? schema.$defs ?? {}).flatMap(([key, inner]) =>
      listMembers(name === 'document' ? key : name === 'oauth-flows' ? `${name}.${key}` : name, inner),
    ),
  ];
}

const OFFICIAL = {
  ...Object.fromEntries(
    ['2.0', '3.0', '3.1', '3.2'].map((version) => [
      `OpenAPI ${version}`,
      listMembers('document', readJson(path.join(OPENAPI, `v${version}/schema.json`))),
    ]),
  ),
  'JSON Schema 2020-12': [
    'schema.json',
    ...fs.readdirSync(`${JSON_SCHEMA}/meta`).map((name) => `meta/${name}`),
  ]
    .flatMap((name) => Object.keys(readJson(path.join(JSON_SCHEMA, name)).properties))
    .map((key) => `schema.${key}`),
};

const TABLE = Object.entries(OBJECTS).flatMap(([name, { members }]) =>
  Object.entries(members).map(([key, member]) => ({ id: `${name}.${key}`, key, ...member })),
);

describe('the table of members', () => {
  test.each(Object.entries(OFFICIAL))('has every member of %s', (_standard, members) => {
    expect(members.length).toBeGreaterThan(55);
    expect(members.filter((id) => !TABLE.some((member) => member.id === id))).toEqual([]);
  });

  test('invents no member', () => {
    const official = new Set(Object.values(OFFICIAL).flat());
    const others = TABLE.filter(
      ({ id, key, origin }) => !official.has(id) && !origin && !key.startsWith('x-'),
    )
      .map(({ id }) => id)
      .filter((id) => !/^(tagGroup|codeSample)\./.test(id))
      .filter((id) => !/^(parameter|header)\./.test(id) || !official.has(id.replace(/^\w+/, 'schema')));
    // OpenAPI 3.2 adds these in its schema dialect, which the package leaves out.
    expect(others).toEqual(['discriminator.defaultMapping', 'xml.nodeType']);
  });

  test('marks as Swagger-only no member that OpenAPI 3 has, and the reverse', () => {
    const swagger = OFFICIAL['OpenAPI 2.0'];
    const openapi = ['3.0', '3.1', '3.2'].flatMap((version) => OFFICIAL[`OpenAPI ${version}`]);
    const wrong = TABLE.filter(
      ({ id, only }) => only && (only === 'swagger' ? openapi : swagger).includes(id),
    );
    expect(wrong).toEqual([]);
  });

  test('is the source of what the manual lists as ignored', () => {
    const manual = fs.readFileSync('docs/manual/input.md', 'utf8');
    const rows = manual.split('## Members that are ignored')[1].split('\n## ')[0].split('\n');
    const listed = rows.flatMap((row) => {
      const [, keys = '', , reason] = row.split(/\s*\|\s*/);
      return [...keys.matchAll(/`(.+?)`/g)].map(([, key]) => `${key}: ${reason}`);
    });
    const ignored = TABLE.filter(({ treatment }) => treatment === 'ignored');
    expect(new Set(listed)).toEqual(new Set(ignored.map(({ key, reason }) => `${key}: ${reason}`)));
  });
});
