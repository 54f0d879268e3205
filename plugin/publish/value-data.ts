/** The part of the page data that describes values: fields, variants and the sections of a body. */
import type { ConstraintName, Flags } from '../load/schema/keywords';
import type { Html, OutsideLink, ParameterNotes, TypeLabel } from './page-data';

/** By JSON Schema's keywords. Numbers are text, to keep their digits. */
export type Constraints = { [Name in ConstraintName]?: string };

/** A translatable phrase. `parts` fill its placeholders `{a}`, `{b}` and `{c}`. */
export interface Phrase {
  /** Only the theme's `Sentence` knows the ids, which may change in any release. */
  id: string;
  parts?: Words[];
}

/** A sentence, or a part of one. */
export type Words =
  | string
  | Phrase
  | { code: string }
  | { html: Html }
  | { type: TypeLabel }
  | { limits: Constraints }
  | Words[];

/** What a page shows about a value: a field, a variant, a payload or a whole type. */
export interface Value extends Flags {
  type: TypeLabel;
  /** Left out where it only restates a name. */
  title?: string;
  description?: Html;
  externalDocs?: OutsideLink;
  nullable?: boolean;
  constraints?: Constraints;
  default?: string;
  /** An example from the spec, never a generated one. */
  example?: string;
  /** The spec's other examples, and any that takes several lines. */
  moreExamples?: string[];
  not?: TypeLabel;
  /** Conditions and other rules, in words. */
  sentences?: Words[];
  parameter?: ParameterNotes;
  /** An enum's values. One value is a constant. */
  values?: { value: string; name?: string; description?: Html; deprecated?: boolean }[];
  fields?: Field[];
  variants?: Variants;
  /** Further `oneOf` or `anyOf` lists, which the value must also match. */
  moreVariants?: Variants[];
  /** A link to its fields, given where the type is recursive or the page has reached its budget of rows. */
  continued?: { reason: 'recursive' | 'budget'; href: string };
}

export interface Field extends Value {
  name: string;
  /** Unique in the page. */
  anchor: string;
  /** The row stands for any member beyond the named ones. */
  additional?: boolean;
  /** With `additional`: `name` is a pattern, and the row stands for the members whose keys match it. */
  pattern?: boolean;
  /** The row stands for what its parent, a string, holds. */
  decoded?: boolean;
  required?: boolean;
  /** How it differs from the API's previous version. */
  change?: 'new' | 'changed';
  /** How a parameter or form part is written, where that is not the default: `deepObject`, `application/json`. */
  encoding?: string;
}

export interface Variants {
  exclusive: boolean;
  discriminator?: string;
  options: Variant[];
}

export interface Variant extends Value {
  anchor: string;
  /** The discriminator's values that select it. */
  selectors?: string[];
  /** It is chosen when the discriminator is absent or selects no other. */
  fallback?: boolean;
  /** A generated example, as JSON. */
  sample?: string;
}

/** A layer of a body, outermost first. A plain body is one `payload` section. */
export interface Section extends Value {
  /** `meta` is an object that an envelope holds beside its payload; `page` is a container that has paging fields. */
  role: 'envelope' | 'meta' | 'page' | 'container' | 'payload';
  anchor: string;
  /** Where it sits in the JSON: `data.content[]`. Empty at the root. */
  path: string;
}
