/** Fills each member that the table calls shown with a marker, and finds it on a page and in that page's twin. */
import { expect, test } from 'vitest';
import { isWarning } from '../../../plugin/diagnostics';
import { OBJECTS, type ObjectName, type ValueRule } from '../../../plugin/load/members';
import { readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const MARK = 'zq7351';
const NUMBER = 7351;
const URL = `https://example.com/${MARK}`;
const [string, array, object] = ['string', 'array', 'object'].map((type) => ({ type }));
const json = (mediaType: object) => ({ content: { 'application/json': mediaType } });
const done = { responses: { 200: { description: 'Done' } } };

type Embed = (members: object) => object;

/** Puts an object's members into a whole spec. */
function createPlaces(isSwagger: boolean): Record<string, Embed> {
  const version = isSwagger ? { swagger: '2.0', host: 'example.com' } : { openapi: '3.2.0' };
  const document: Embed = (it) => ({
    ...version,
    info: { title: 'Pots', version: '1' },
    paths: { '/pots': { post: { ...done, tags: ['pots'] } } },
    ...it,
  });
  const pathItem: Embed = (it) => document({ paths: { '/pots': { post: done, ...it } } });
  const operation: Embed = (it) => pathItem({ post: { ...done, ...it } });
  const typed = isSwagger ? string : { schema: string };
  const parameter: Embed = (it) => operation({ parameters: [{ name: 'a', in: 'query', ...typed, ...it }] });
  const response: Embed = (it) => operation({ responses: { 200: it } });
  const mediaType: Embed = (it) => response(json(it));
  const schema: Embed = (it) => mediaType({ schema: { properties: { field: it } } });
  const server: Embed = (it) => document({ servers: [{ url: 'https://example.com/{v}', ...it }] });
  const info: Embed = (it) => document({ info: { title: 'Pots', ...it } });
  const securityScheme: Embed = (it) => {
    const schemes = { key: { type: 'oauth2', ...(isSwagger && { flow: 'accessCode' }), ...it } };
    const section = isSwagger
      ? { securityDefinitions: schemes }
      : { components: { securitySchemes: schemes } };
    return document({ ...section, security: [{ key: [] }] });
  };
  return {
    document,
    info,
    server,
    pathItem,
    operation,
    parameter,
    response,
    mediaType,
    schema,
    securityScheme,
    body: (it) => mediaType({ schema: it }),
    namedSchema: (it) => ({
      ...schema({ $ref: '#/components/schemas/Pot' }),
      components: { schemas: { Pot: it } },
    }),
    paths: (it) => document({ paths: it }),
    callback: (it) => operation({ callbacks: { a: it } }),
    components: (it) => document({ components: it }),
    contact: (it) => info({ contact: it }),
    license: (it) => info({ license: { name: 'MIT', ...it } }),
    externalDocs: (it) => operation({ externalDocs: { url: 'https://example.com', ...it } }),
    serverVariable: (it) => server({ variables: { v: { default: 'v1', ...it } } }),
    tag: (it) => document({ tags: [{ name: 'pots', ...it }] }),
    codeSample: (it) => operation({ 'x-codeSamples': [{ lang: 'Ruby', source: 'pots', ...it }] }),
    items: (it) => parameter({ ...array, items: { ...string, ...it } }),
    header: (it) => response({ headers: { a: { ...typed, ...it } } }),
    requestBody: (it) => operation({ requestBody: { ...json({ schema: string }), ...it } }),
    encoding: (it) =>
      operation({
        requestBody: {
          content: { 'multipart/form-data': { schema: { properties: { a: object } }, encoding: { a: it } } },
        },
      }),
    responses: (it) => operation({ responses: it }),
    example: (it) => mediaType({ schema: string, examples: { a: { value: 'pot', ...it } } }),
    link: (it) => response({ links: { a: it } }),
    discriminator: (it) => ({
      ...schema({
        oneOf: ['A', 'B'].map((name) => ({ $ref: `#/components/schemas/${name}` })),
        discriminator: { propertyName: 'kind', ...it },
      }),
      components: { schemas: { A: { properties: { a: string } }, B: { properties: { b: string } } } },
    }),
    oauthFlows: (it) => securityScheme({ flows: it }),
    oauthFlow: (it) => securityScheme({ flows: { authorizationCode: it } }),
  };
}

/** An object that carries the marker. One that is not listed has it as its description. */
const MARKED: Partial<Record<ObjectName, object>> = {
  schema: { const: MARK },
  items: { ...string, enum: [MARK] },
  paths: { [`/${MARK}`]: { get: done } },
  pathItem: { post: { description: MARK } },
  callback: { '{$url}': { post: { description: MARK } } },
  responses: { 200: { description: MARK } },
  parameter: { name: MARK, in: 'query' },
  mediaType: { schema: { const: MARK } },
  encoding: { contentType: `text/${MARK}` },
  example: { value: MARK },
  server: { url: URL },
  externalDocs: { url: URL },
  contact: { name: MARK },
  license: { name: MARK },
  tag: { name: 'pots', description: MARK },
  codeSample: { lang: 'Ruby', source: MARK },
  discriminator: { propertyName: MARK },
  securityScheme: { type: 'apiKey', in: 'header', name: MARK },
  oauthFlows: { password: { tokenUrl: URL } },
  oauthFlow: { tokenUrl: URL },
};

function fill(rule: ValueRule, key: string): unknown {
  if (typeof rule === 'object') {
    if ('either' in rule) return fill(rule.either[0], key);
    if ('words' in rule) return rule.words[2];
    return 'list' in rule ? [fill(rule.list, key)] : { a: fill(rule.map, key) };
  }
  if (rule === 'flag') return true;
  if (rule === 'number' || rule === 'size') return NUMBER;
  if (rule === 'text' || rule === 'any') return /url$|termsOfService|externalValue/i.test(key) ? URL : MARK;
  return MARKED[rule] ?? { description: MARK };
}

const fields = { properties: { a: string, b: string } };
const needsMark = { required: [MARK] };
const twoSchemas = [{ const: MARK }, { type: 'integer' }];
const parts = { schema: { ...array, items: object } };

/** Members that mean something only beside others, or with a value of their own kind. The first match applies. */
const SETTINGS: [RegExp, { beside?: object; value?: unknown }][] = [
  [/\.(minimum|maximum|exclusiveM\w+|multipleOf)$/, { beside: { type: 'number' } }],
  [/^schema\.(min|max)Contains$/, { beside: { ...array, contains: string } }],
  [/^schema\.additionalItems$/, { beside: { ...array, items: [string] } }],
  [/\.(\w+Items|items|contains)$/, { beside: array }],
  [/^schema\.(min|max)Properties$/, { beside: fields }],
  [/^schema\.patternProperties$/, { beside: object, value: { [`^${MARK}`]: string } }],
  [/^schema\.(\w+Properties|propertyNames)$/, { beside: object }],
  [/^schema\.(dependentSchemas|dependencies)$/, { beside: fields, value: { a: needsMark } }],
  [/^schema\.dependentRequired$/, { beside: fields }],
  [/^schema\.if$/, { beside: { ...fields, then: { required: ['a'] } }, value: needsMark }],
  [/^schema\.(then|else)$/, { beside: { ...fields, if: { required: ['a'] } }, value: needsMark }],
  [/^schema\.required$/, { beside: fields }],
  [/^schema\.(one|any)Of$/, { value: twoSchemas }],
  [/^schema\.discriminator$/, { beside: { oneOf: [fields, { properties: { c: string } }] } }],
  [/^schema\.x-enum/, { beside: { enum: ['a'] }, value: [MARK] }],
  [/^schema\.(?!type|properties|allOf)/, { beside: string }],
  [/^discriminator\.mapping$/, { value: { [MARK]: 'A' } }],
  [/^discriminator\.defaultMapping$/, { value: 'A' }],
  [/^securityScheme\.(name|in)$/, { beside: { type: 'apiKey' } }],
  [/^securityScheme\.(scheme|bearerFormat)$/, { beside: { type: 'http' } }],
  [/^securityScheme\.openIdConnectUrl$/, { beside: { type: 'openIdConnect' } }],
  [/^(parameter|header)\.content$/, { beside: { schema: undefined } }],
  [/^example\.(external|serialized|data)Value$/, { beside: { value: undefined } }],
  [/^mediaType\.(prefix|item)Encoding$/, { beside: parts }],
  [/^mediaType\.encoding$/, { beside: { schema: fields } }],
  [/^securityScheme\.type$/, { value: 'mutualTLS' }],
  [/^tag\.name$/, { beside: { description: 'Pots' } }],
  [/^response\.examples$/, { value: { 'application/json': MARK } }],
  [/^contact\.email$/, { value: `${MARK}@example.com` }],
  [/\.security$/, { value: [{ 'https://example.com/auth#key': [MARK] }] }],
  [/\.(consumes|produces)$/, { value: [`text/${MARK}`] }],
];

/** A media type is shown only where there is a body. */
const SWAGGER_BODIES = {
  parameters: [{ name: 'body', in: 'body', schema: string }],
  responses: { 200: { schema: string } },
};

/** The text and links of every page, and every twin. Code counts only where `hasCode`, since examples echo limits. */
async function publish(source: object, hasCode: boolean) {
  const spec = readSpec(source);
  expect(spec.diagnostics.filter(isWarning)).toEqual([]);
  const { api, render, readTwin } = publishInPortal(spec, { languages: [] });
  const slugs = api.definitions.has('pot') ? ['types/pot'] : ['', ...api.operations.map(({ slug }) => slug)];
  const pages = (await Promise.all(slugs.map(render))).map((page) => {
    if (!hasCode) page.$('pre').remove();
    return [page.readText(), ...page.listLinks('a[href]')].join(' ');
  });
  const twins = slugs.map((slug) => (hasCode ? readTwin(slug) : readTwin(slug).replace(/```[^]*?```/g, '')));
  return { page: pages.join('\n'), twin: twins.join('\n') };
}

const SHOWN = Object.entries(OBJECTS).flatMap(([name, { members }]) =>
  Object.entries(members)
    .filter(([, { treatment }]) => treatment === 'shown')
    .flatMap(([key, member]) =>
      (name === 'schema' ? [name, 'body', 'namedSchema'] : [name]).map((place) => ({
        id: `${name}.${key}`,
        place,
        key,
        ...member,
      })),
    ),
);

test.each(SHOWN)('$id is shown in a $place', async ({ id, place, key, holds, only }) => {
  const { beside, value = fill(holds, key) } = SETTINGS.find(([pattern]) => pattern.test(id))?.[1] ?? {};
  const embed = (members: object) => {
    const spec = createPlaces(only === 'swagger' || place === 'items')[place]({ ...beside, ...members });
    if (/consumes|produces/.test(key)) Object.assign(spec.paths['/pots'].post, SWAGGER_BODIES);
    return spec;
  };
  const hasCode = /example|sample/i.test(id);
  const published = await publish(embed({ [key]: value }), hasCode);

  let found: { page: boolean; twin: boolean };
  if (JSON.stringify(value).includes(String(NUMBER))) {
    found = { page: /7,?351/.test(published.page), twin: /7,?351/.test(published.twin) };
  } else {
    // A flag or a fixed word cannot carry a marker, so it has to make a difference.
    const without = await publish(embed({}), hasCode);
    found = { page: published.page !== without.page, twin: published.twin !== without.twin };
  }
  expect(found).toEqual({ page: true, twin: true });
});
