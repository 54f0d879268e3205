import { isDeepStrictEqual } from 'node:util';
import type { ConventionsOptions } from './model/conventions/stated';
import { createOptionsSchema, explainMistake } from './options-schema';

export const LANGUAGES = ['java', 'csharp', 'typescript', 'python', 'go', 'curl'] as const;
export type LanguageId = (typeof LANGUAGES)[number];
/** The languages that have a client. */
export type PackageLanguage = Exclude<LanguageId, 'curl'>;

export interface ClientsOptions {
  /** Default: the spec's version if that is three numbers, and else `1.0.0`. */
  version?: string;
  /** Each package's name, as its language writes one. Default: made from the API's id. */
  names?: Partial<Record<PackageLanguage, string>>;
}

export interface GenericsOptions {
  /** Whether to recover generics that the spec does not declare. Default: `true`. */
  infer?: boolean;
  /** Envelopes and containers by name, each with the property that holds its payload. */
  define?: { name: string; payload: string }[];
  /** Schemas that only look generic. */
  exclude?: string[];
}

/** For a service that wraps its replies at run time while its spec shows the bare payload. */
export interface WrapOptions {
  envelope: string;
  /** Default: `data`. */
  payload?: string;
  /** The envelope's other fields, where the spec has no schema for it: a JSON type, or a schema's name. */
  fields?: Record<string, string>;
}

/** A problem that a team's services return though their specs do not say so. */
export interface ProblemOptions {
  /** With a 2xx status, it is a code that an envelope reports. */
  status: number;
  errorCode?: string | number;
  title?: string;
  type?: string;
  description?: string;
  /** Which operations raise it: all, those with any input, or those with a path parameter. Default: `always`. */
  when?: 'always' | 'input' | 'pathParameter';
}

/** Each is a route of the site, or a URL. */
export interface GuidesOptions {
  server?: string;
  client?: string;
  errors?: string;
}

/** A secret is given as the name of an environment variable, so that it stays out of the repository. */
export interface RemoteOptions {
  url?: string;
  /** In place of `url`, for a private one. */
  urlEnv?: string;
  /** From a header's name to the variable that holds its value. */
  headersFromEnv?: Record<string, string>;
}

export interface FetchOptions {
  timeoutSeconds: number;
  retries: number;
  /** What to do when a service is down. */
  onFailure: 'throw' | 'useLastGood';
  /** The hosts that a `$ref` may be fetched from. */
  refHosts: string[];
}

export interface AudienceOptions {
  permissions?: string[];
  roles?: string[];
  /** Whether to keep what is marked `x-internal`. Default: `false`. */
  internal?: boolean;
}

/** What "Try it" fills in for OAuth 2.0 and OpenID Connect. Every reader can see these, so there is none for a secret. */
export interface OAuthOptions {
  clientId?: string;
  /** Asked for besides those that the operation requires. */
  scopes?: string[];
  /** Added to the request that signs in, such as Auth0's `audience`. */
  parameters?: Record<string, string>;
  /** What a sign-in's `iss` must be. Default: the discovered issuer, or else any at the origin of the flow's URLs. */
  issuer?: string;
}

/** What can be set for the site and again for one API. */
export interface SharedOptions {
  generics?: GenericsOptions;
  wrap?: WrapOptions | false;
  conventions?: ConventionsOptions;
  problems?: ProblemOptions[];
  /** `false` removes the built-in guides and the links to them. */
  guides?: GuidesOptions | false;
  /** The `x-` extensions of an operation that its page's data has, for a swizzled component to show. */
  extensions?: string[];
  /** The tabs beside an operation. `samples` places the spec's own, which otherwise come last. */
  languages?: (LanguageId | 'samples')[];
  /** The Spring Boot generation that Java code is written for. Default: `3`. */
  springBoot?: 3 | 4;
  tryIt?: boolean;
  oauth?: OAuthOptions;
  /** With `openapi-docs`, operations have the routes that docusaurus-plugin-openapi-docs gives. Default: `own`. */
  slugs?: 'own' | 'openapi-docs';
  /** The order of the sidebar and the overview. Default: that of the spec. */
  sort?: { operations?: 'spec' | 'title' | 'path' | 'method'; tags?: 'spec' | 'title' };
  /** Whether older versions go without pages. On an older version, it applies to that one. Default: `false`. */
  changelogOnly?: boolean;
}

export interface ApiOptions extends SharedOptions, RemoteOptions {
  title?: string;
  clients?: ClientsOptions;
  group?: string;
  order?: number;
  servers?: (string | { url: string; description?: string })[];
  /** OpenAPI Overlay documents to apply in order, as paths from the site's folder. */
  overlays?: string[];
  /** The id of the API that this one is an older version of. */
  versionOf?: string;
  /** What the switcher and the changelog call this version. Default: the file's label, or the spec's version. */
  versionLabel?: string;
  /** From the name of a docs version to the label, or the id, of the version of this API that it shows. */
  docsVersions?: Record<string, string>;
}

/** The options with their defaults filled in. */
export interface PluginOptions extends SharedOptions {
  id: string;
  path: string;
  routeBasePath: string;
  /** The id of the API that is served at `routeBasePath` itself, in place of the index. */
  rootApi?: string;
  /** The folder of the writers' notes. */
  notesPath: string;
  apis: Record<string, ApiOptions>;
  gateways: (RemoteOptions & { group?: string })[];
  fetch: FetchOptions;
  audience?: AudienceOptions;
  search: boolean;
  onWarnings: 'ignore' | 'warn' | 'throw';
  /** With `openapi-docs`, docusaurus-plugin-openapi-docs writes the operation pages. */
  operationPages: 'own' | 'openapi-docs';
}

/** The options as a site writes them. */
export type Options = Partial<Omit<PluginOptions, 'fetch'> & { fetch: Partial<FetchOptions> }>;

/** One API's options over the site's. */
export interface ApiSettings extends ApiOptions {
  generics: Required<GenericsOptions>;
  problems: ProblemOptions[];
  guides: GuidesOptions | false;
  languages: (LanguageId | 'samples')[];
  springBoot: 3 | 4;
  tryIt: boolean;
  oauth: OAuthOptions;
}

const DEFAULTS: PluginOptions = {
  id: 'default',
  path: 'static/specs',
  routeBasePath: 'api',
  notesPath: 'api-notes',
  apis: {},
  gateways: [],
  fetch: { timeoutSeconds: 30, retries: 2, onFailure: 'throw', refHosts: [] },
  search: true,
  onWarnings: 'warn',
  operationPages: 'own',
};

let schema: ReturnType<typeof createOptionsSchema> | undefined;

export function readOptions(
  options: unknown,
): { kind: 'valid'; options: PluginOptions } | { kind: 'invalid'; message: string } {
  if (isDeepStrictEqual(options ?? {}, {})) return { kind: 'valid', options: structuredClone(DEFAULTS) };
  schema ??= createOptionsSchema(DEFAULTS, LANGUAGES);
  const result = schema.validate(options, { abortEarly: false, convert: false });
  if (!result.error) return { kind: 'valid', options: result.value };
  const mistakes = result.error.details.map((detail) => `\n  - ${explainMistake(schema!, detail)}`).join('');
  return {
    kind: 'invalid',
    message: `Correct the options of docusaurus-plugin-openapi-generics in the site's config:${mistakes}`,
  };
}

export function getApiSettings(options: PluginOptions, id: string): ApiSettings {
  const api = Object.hasOwn(options.apis, id) ? options.apis[id] : undefined;
  return {
    ...api,
    slugs: api?.slugs ?? options.slugs,
    sort: { ...options.sort, ...api?.sort },
    generics: {
      infer: api?.generics?.infer ?? options.generics?.infer ?? true,
      define: [...(api?.generics?.define ?? []), ...(options.generics?.define ?? [])],
      exclude: [...(api?.generics?.exclude ?? []), ...(options.generics?.exclude ?? [])],
    },
    wrap: api?.wrap ?? options.wrap,
    conventions: { ...options.conventions, ...api?.conventions },
    problems: api?.problems ?? options.problems ?? [],
    guides: (api?.guides ?? options.guides) !== false && { ...options.guides, ...api?.guides },
    extensions: api?.extensions ?? options.extensions,
    languages: api?.languages ?? options.languages ?? [...LANGUAGES],
    springBoot: api?.springBoot ?? options.springBoot ?? 3,
    oauth: { ...options.oauth, ...api?.oauth },
    tryIt: api?.tryIt ?? options.tryIt ?? true,
  };
}
