/**
 * What the theme's components are given. All of it is JSON. A `href` includes the site's base URL and is a route;
 * a `url` is a generated file or another site. A member that would be false or empty may be left out.
 */
import type { Example, Exchange, Response, Server } from './exchange-data';
import type { Value, Words } from './value-data';
import type { PageVersions } from './versions/data';

export type * from './exchange-data';
export type * from './value-data';
export type * from './versions/data';

/** Sanitized at build time. */
export type Html = string;

/** A type expression in pieces, so that each name can link to its page. */
export type TypeLabel = (string | { text: string; href: string } | { text: string; missing: true })[];

export interface PageLink {
  label: string;
  href: string;
}

/** A link that the spec gives. With an empty `url` it is only text. */
export interface OutsideLink {
  url: string;
  label?: string;
}

export interface Download {
  name: string;
  url: string;
}

/** A mark beside an operation's title: on its page, in lists and in the sidebar. */
export type Badge =
  | { kind: 'new' | 'changed' }
  | { kind: 'sunset'; date: string }
  /** The spec's own. `color` is a CSS colour's name or hex code. */
  | { kind: 'custom'; label: string; color?: string };

export interface Signature {
  type: TypeLabel;
  /** Absent for a type that is not generic. */
  source?: 'declared' | 'configured' | 'inferred';
  /** The spec's flattened name. */
  schemaName?: string;
}

export interface Snippet {
  id: string;
  label: string;
  syntax: string;
  call: string;
  download?: Download;
  /** The zip of the client that the code runs on. */
  client?: Download;
}

export interface GuideLinks {
  /** Routes or URLs. The option `guides: false` leaves them out. */
  server?: string;
  client?: string;
  errors?: string;
}

export interface OperationSummary {
  title: string;
  href: string;
  method: string;
  path: string;
  deprecated?: boolean;
  badges?: Badge[];
  returns?: TypeLabel;
}

export type Neighbour = Pick<SidebarItem, 'label'> & { href: string };

/** Where a page stands in its sidebar. */
export interface PagePlace {
  previous?: Neighbour;
  next?: Neighbour;
  /** In a sidebar of the site: the categories above the page, which are shown in place of its `breadcrumbs`. */
  trail?: PageHead['breadcrumbs'];
  /** In a sidebar of the site: this page's route in each docs version that has its API. */
  inDocsVersions?: Record<string, string>;
}

export interface PageHead {
  title: string;
  /** Plain text, for the `description` meta tag. */
  summary: string;
  /** The pages and groups above this one, from the API down. */
  breadcrumbs: { label: string; href?: string }[];
  /** The page's Markdown twin. */
  markdownUrl?: string;
  /** Absent for an API that has one version. */
  versions?: PageVersions;
  place?: PagePlace;
  /** The writer's note on the page, for the component `common/Note`. */
  noteId?: string;
}

/** The details that operations and callbacks have in common. */
export interface OperationDetails {
  deprecated?: boolean;
  deprecationNote?: Html;
  badges?: Badge[];
  description?: Html;
  externalDocs?: OutsideLink;
  /** The operation's own servers. Absent if they are the API's, or if the endpoint's URL already shows them. */
  servers?: Server[];
  /** A request must satisfy one alternative, and an empty one allows anonymous access. `href` links to the overview. */
  security?: (PageLink & { scopes: string[] })[][];
  /** Its tags, where the breadcrumbs do not show them all. */
  tags?: PageLink[];
  /** Sentences on how a 2xx reply tells a failure. Absent where only the status does. */
  success?: Words[];
  /** Sentences on how to read every page. */
  paging?: Words[];
}

export interface OperationPage extends PageHead, Exchange, OperationDetails {
  operationId?: string;
  /** The id is shared or generated, and may lead to another operation in the next release. */
  hasUnstableId?: boolean;
  webhook?: boolean;
  /** The first server's URL, or empty. */
  server: string;
  returns?: Signature;
  /** The other types that a success may have. */
  alsoReturns?: Signature[];
  security: NonNullable<OperationDetails['security']>;
  /** Each is followed by its own callbacks. `name` is its key in the spec, where the title does not say it. */
  callbacks: (Exchange & OperationDetails & { title: string; anchor: string; name?: string })[];
  snippets: Snippet[];
  guides: GuideLinks;
  /** The data of the try-it form, fetched on first use. Absent when the form is off. */
  tryItUrl?: string;
  /** Those of the operation's `x-` extensions that the option `extensions` names. */
  extensions?: Record<string, unknown>;
}

export interface TypePage extends PageHead {
  generic?: boolean;
  deprecated?: boolean;
  javaClass?: string;
  parents: PageLink[];
  value: Value;
  example?: Example;
  moreExamples?: Example[];
  instances: Signature[];
  /** The operations that name the type in a parameter or body. */
  operations: OperationSummary[];
  /** The types that have it as a field, variant or parent. */
  types: PageLink[];
}

export interface SecurityScheme {
  name: string;
  anchor: string;
  /** In OpenAPI's and HTTP's own words: `API key`, `Bearer (JWT)`, `OAuth 2.0`. */
  kind: string;
  /** What the request carries: `Authorization: Bearer <token>`. */
  usage?: string;
  description?: Html;
  deprecated?: boolean;
  /** Where an OAuth 2.0 or OpenID Connect server describes itself. */
  metadataUrl?: string;
  flows: {
    /** In OAuth's own words: `Client credentials`. */
    kind: string;
    authorizationUrl?: string;
    tokenUrl?: string;
    refreshUrl?: string;
    scopes: { name: string; description: string }[];
  }[];
}

export interface TagSummary {
  /** Empty for the operations that have no tag. */
  title: string;
  anchor: string;
  description?: Html;
  externalDocs?: OutsideLink;
  operations: OperationSummary[];
  children: TagSummary[];
}

export interface OverviewPage extends PageHead {
  version: string;
  description?: Html;
  /** Where a long description folds: an index in its HTML, between two blocks. */
  foldAt?: number;
  /** The description's headings. */
  headings?: { label: string; anchor: string; depth: number }[];
  logo?: { url: string; alt: string; href?: string };
  links: { kind?: 'contact' | 'license' | 'terms' | 'docs'; label: string; url?: string }[];
  servers: Server[];
  security: SecurityScheme[];
  tags: TagSummary[];
  /** The webhooks that have no tag. */
  webhooks?: OperationSummary[];
  spec: Download;
  usageHref: string;
}

/** "Use this API". */
export interface UsagePage extends PageHead {
  apiTitle: string;
  spec: Download;
  clients: (Download & { label: string })[];
  /** The command that generates one of the clients from the downloaded spec. */
  clientCommand?: string;
  generics: (Signature & { role: 'envelope' | 'container'; property: string; instances: number })[];
  generatorPom?: string;
  /** Under `npm start`, where generics are not declared: YAML that declares one of this API's wrappers, for its server team. */
  declaration?: string;
  security: SecurityScheme[];
  problems: (Response['problems'][number] & { statuses: string[] })[];
  /** The types of its error bodies. */
  errorTypes: TypeLabel[];
  guides: GuideLinks;
}

export interface ApiSummary {
  title: string;
  href: string;
  version: string;
  summary: string;
  operations: number;
  /** The API's most deeply nested return type, shown as a sample on its card. */
  signature?: string;
}

export interface IndexPage {
  groups: { title?: string; apis: ApiSummary[] }[];
  /** Where specs go, for a portal that has none yet. */
  specsPath: string;
  /** Specs that failed to load. Only the development server has any. */
  failures: PageLink[];
}

export interface ProblemsPage {
  markdownUrl?: string;
  problems: {
    /** The error code, or else the problem type. */
    name: string;
    anchor: string;
    types: string[];
    meanings: Html[];
    statuses: string[];
    /** `everywhere` stands for all of an API's operations, which are then not listed. */
    apis: (PageLink & { everywhere?: boolean; operations: OperationSummary[] })[];
  }[];
}

/** A guide that the plugin serves itself. Code blocks are separate, so that the site's `CodeBlock` can render them. */
export interface GuidePage extends PageHead {
  blocks: (
    | { kind: 'html'; html: Html }
    | { kind: 'heading'; level: number; anchor: string; html: Html }
    | { kind: 'code'; syntax: string; title?: string; code: string }
  )[];
}

/** Stands in for an API whose spec is broken, under the development server. */
export interface FailurePage {
  file: string;
  diagnostics: string[];
}

/** The plugin's own pages, whose labels the theme translates. */
export type SidebarLabel =
  'apis' | 'overview' | 'usage' | 'changelog' | 'types' | 'guides' | 'problems' | 'webhooks' | 'operations';

export type SidebarItem = {
  label: string | { key: SidebarLabel };
  /** For an item of the site's own sidebar: its other members, as the docs plugin gives them to the theme. */
  site?: Record<string, unknown>;
} & (
  | { href: string; method?: string; deprecated?: boolean; badges?: Badge[] }
  | { href?: string; items: SidebarItem[] }
);

/** Given to the layout of a group of routes: one API, or one of the portal's own pages. */
export interface Navigation {
  /** The API's title. Absent on the portal's own pages, and in a sidebar of the site. */
  title?: string;
  indexHref: string;
  sidebar: SidebarItem[];
  /** For a sidebar of the site: the route of a doc that has it. */
  docsPath?: string;
  /** Other sidebars of the site that have parts of the API. A page that is in one of them shows that one. */
  others?: Navigation[];
}

/** The plugin's global data. It holds nothing from a spec. */
export interface GlobalData {
  indexHref: string;
  /** Absent when search is off. */
  searchIndexUrl?: string;
  /** The API whose route is `indexHref`. */
  rootApi?: string;
  /** By an API's id and a docs version's name: the id of the version of the API that it shows. */
  docsVersions?: Record<string, Record<string, string>>;
}
