/** The rules for the options, whose types and defaults are in `options.ts`. */
import type { Description, ObjectSchema, Schema, StringSchema, ValidationErrorItem } from 'joi';
import { PACKAGE_NAMES, PACKAGE_VERSION, type NameForm } from './clients/package-names';
import { loadJoi } from './joi';
import { createConventionsSchema } from './model/conventions/stated';
import type { PluginOptions } from './options';

export function createOptionsSchema(
  defaults: PluginOptions,
  languages: readonly string[],
): ObjectSchema<PluginOptions> {
  const Joi = loadJoi();
  const names = Joi.array().items(Joi.string());

  const matching = (pattern: RegExp, demand: string): StringSchema =>
    Joi.string()
      .pattern(pattern)
      .messages({ 'string.pattern.base': `{{#label}} must ${demand}.` });
  const variable = matching(
    /^[A-Za-z_]\w*$/,
    'be the name of an environment variable, such as SPEC_TOKEN, and not its value',
  );
  const link = matching(/^(\/|https?:\/\/)/, 'be a route that starts with "/", or an http(s) URL');
  const requireForm = ({ pattern, example }: NameForm): StringSchema =>
    matching(pattern, `be written like ${example}`);

  const sharedKeys = {
    generics: Joi.object({
      infer: Joi.boolean(),
      define: Joi.array().items(
        Joi.object({ name: Joi.string().required(), payload: Joi.string().required() }),
      ),
      exclude: names,
    }),
    wrap: Joi.object({
      envelope: Joi.string().required(),
      payload: Joi.string(),
      fields: Joi.object().pattern(Joi.string(), Joi.string()),
    }).allow(false),
    conventions: createConventionsSchema(),
    problems: Joi.array().items(
      Joi.object({
        status: Joi.number()
          .integer()
          .max(599)
          .when('errorCode', {
            is: Joi.exist(),
            then: Joi.number().min(200),
            otherwise: Joi.number().min(400),
          })
          .required(),
        errorCode: [Joi.string(), Joi.number()],
        title: Joi.string(),
        type: Joi.string(),
        description: Joi.string(),
        when: Joi.valid('always', 'input', 'pathParameter'),
      }),
    ),
    guides: Joi.object({ server: link, client: link, errors: link }).allow(false),
    extensions: Joi.array().items(matching(/^x-/, 'start with "x-"')),
    languages: Joi.array()
      .items(Joi.valid(...languages, 'samples'))
      .unique(),
    springBoot: Joi.valid(3, 4),
    tryIt: Joi.boolean(),
    oauth: Joi.object({
      clientId: Joi.string(),
      scopes: names,
      parameters: Joi.object()
        .pattern(
          /^(client_(id|secret|assertion)|code(_challenge(_method)?|_verifier)?|grant_type|nonce|password|redirect_uri|refresh_token|response_(mode|type)|scope|state|username)$/,
          Joi.forbidden().messages({
            'any.unknown': '{{#label}} is not allowed: the form sets it, or it is a secret.',
          }),
        )
        .pattern(/./, Joi.string()),
      issuer: Joi.string(),
    }),
    slugs: Joi.valid('own', 'openapi-docs'),
    sort: Joi.object({
      operations: Joi.valid('spec', 'title', 'path', 'method'),
      tags: Joi.valid('spec', 'title'),
    }),
    changelogOnly: Joi.boolean(),
  };

  const remoteKeys = {
    url: matching(
      /^https?:\/\/[^/@]+(\/|$)/,
      'be an http(s) URL with no password in it. Give a URL that has one through "urlEnv"',
    ),
    urlEnv: variable,
    headersFromEnv: Joi.object().pattern(Joi.string(), variable),
  };

  const server = Joi.object({ url: Joi.string().required(), description: Joi.string() });

  return Joi.object<PluginOptions>({
    ...sharedKeys,
    id: Joi.string().default(defaults.id),
    path: Joi.string().default(defaults.path),
    routeBasePath: Joi.string().allow('').default(defaults.routeBasePath),
    rootApi: Joi.string(),
    notesPath: Joi.string().default(defaults.notesPath),
    apis: Joi.object()
      .pattern(
        Joi.string(),
        Joi.object({
          ...sharedKeys,
          ...remoteKeys,
          title: Joi.string(),
          clients: Joi.object({
            version: requireForm(PACKAGE_VERSION),
            names: Joi.object(
              Object.fromEntries(Object.entries(PACKAGE_NAMES).map(([id, form]) => [id, requireForm(form)])),
            ),
          }),
          group: Joi.string(),
          order: Joi.number(),
          servers: Joi.array().items(Joi.string(), server),
          overlays: names,
          versionOf: Joi.string(),
          versionLabel: Joi.string(),
          docsVersions: Joi.object().pattern(Joi.string(), Joi.string()),
        }).oxor('url', 'urlEnv'),
      )
      .default({}),
    gateways: Joi.array()
      .items(Joi.object({ ...remoteKeys, group: Joi.string() }).xor('url', 'urlEnv'))
      .default([]),
    fetch: Joi.object({
      timeoutSeconds: Joi.number().positive().default(defaults.fetch.timeoutSeconds),
      retries: Joi.number().integer().min(0).max(10).default(defaults.fetch.retries),
      onFailure: Joi.valid('throw', 'useLastGood').default(defaults.fetch.onFailure),
      refHosts: names.default([]),
    }).default(),
    audience: Joi.object({ permissions: names, roles: names, internal: Joi.boolean() }),
    search: Joi.boolean().default(defaults.search),
    onWarnings: Joi.valid('ignore', 'warn', 'throw').default(defaults.onWarnings),
    operationPages: Joi.valid('own', 'openapi-docs').default(defaults.operationPages),
  });
}

/** The keys that may stand beside the one at `path`. */
function listKeysBeside(schema: Schema, path: (string | number)[]): string[] {
  let parent: Description = schema.describe();
  for (const key of path.slice(0, -1)) {
    parent = parent.keys?.[key] ?? parent.items?.[0] ?? parent.patterns[0].rule;
  }
  return Object.keys(parent.keys).sort();
}

export function explainMistake(schema: Schema, { type, path, message }: ValidationErrorItem): string {
  return type === 'object.unknown'
    ? `${message}. Remove it, or use one of: ${listKeysBeside(schema, path).join(', ')}.`
    : message;
}
