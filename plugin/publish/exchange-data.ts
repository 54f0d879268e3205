/** The part of the page data that describes requests and responses. */
import type { Badge, Html, OutsideLink, PageLink, Signature } from './page-data';
import type { Field, Section, Value } from './value-data';

export interface Server {
  /** With each variable replaced by its default. */
  url: string;
  name?: string;
  /** Plain text. */
  description?: string;
  /** The same, where it has markup. */
  descriptionHtml?: Html;
  /** The URL as written, if it has variables. */
  template?: string;
  variables?: { name: string; default: string; values: string[]; description?: Html }[];
}

/** A short example: a parameter's value as it is sent, or a link to an example that the spec does not hold. */
export interface ExampleNote {
  label?: string;
  description?: Html;
  sent?: string;
  /** The value before it was serialized to `sent`, where the spec gives both. */
  data?: string;
  link?: OutsideLink;
}

/** How a parameter or a form's member is written, where a reader could not assume it. */
export type Spelling =
  'commas' | 'spaces' | 'pipes' | 'tabs' | 'repeated' | 'spread' | 'reserved' | 'empty' | 'wholeQuery';

/** What a parameter, a header or a part of a body has beyond its schema. */
export interface ParameterNotes {
  spellings?: Spelling[];
  badges?: Badge[];
  deprecationNote?: Html;
  examples?: ExampleNote[];
}

/** An Encoding Object that no row of the body can show. */
export interface Part {
  /** A property, `[0]` for a position, or `[]` for all other items. */
  name: string;
  encoding?: string;
  spellings?: Spelling[];
  headers?: Field[];
  parts?: Part[];
}

export interface Example {
  label?: string;
  description?: Html;
  syntax: string;
  code: string;
  /** The plugin generated it from the schema. */
  generated?: boolean;
}

export interface Body extends Signature {
  /** Media types with one schema and the same examples share a body. */
  mediaTypes: string[];
  streamed?: boolean;
  description?: Html;
  sections: Section[];
  /** The stream as a whole, where `type` is that of each item. */
  stream?: Value;
  parts?: Part[];
  examples: Example[];
  externalExamples?: ExampleNote[];
}

export interface Response {
  status: string;
  /** The status's reason phrase. */
  reason?: string;
  outcome: 'success' | 'error' | 'other';
  /** Every anchor inside the response starts with this one and a dash. */
  anchor: string;
  description?: Html;
  /** The response comes from the `problems` option, and is not in the spec. */
  convention?: boolean;
  headers: Field[];
  bodies: Body[];
  /** The status of an earlier response whose bodies have the same fields. */
  sameFieldsAs?: string;
  /** `href` leads to the problem catalogue. */
  problems: { name: string; meaning?: Html; href: string; convention?: boolean }[];
  links: {
    name: string;
    description?: Html;
    target?: PageLink;
    /** The operation's id or address, where it is not one of this API. */
    reference?: string;
    parameters: { name: string; value: string }[];
    requestBody?: string;
    server?: Server;
  }[];
}

/** What is sent and what comes back, for an operation or one of its callbacks. */
export interface Exchange {
  method: string;
  path: string;
  parameters: { in: 'path' | 'query' | 'header' | 'cookie'; fields: Field[] }[];
  requestBody?: { description?: Html; required: boolean; bodies: Body[] };
  responses: Response[];
}
