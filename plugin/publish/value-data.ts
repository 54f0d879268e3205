/** The part of the page data that describes values: fields, variants and the sections of a body. */
import type { Html, TypeLabel } from './page-data';

/** Numbers are text, to keep their digits. */
export interface Constraints {
  minimum?: string;
  maximum?: string;
  exclusiveMinimum?: string;
  exclusiveMaximum?: string;
  multipleOf?: string;
  minLength?: string;
  maxLength?: string;
  pattern?: string;
  minItems?: string;
  maxItems?: string;
  uniqueItems?: string;
  minProperties?: string;
  maxProperties?: string;
}

/** What there is to say of a value: a field, a variant, a payload or a whole type. */
export interface Value {
  type: TypeLabel;
  description?: Html;
  nullable?: boolean;
  constraints?: Constraints;
  default?: string;
  example?: string;
  not?: TypeLabel;
  /** An enum's values. One value is a constant. */
  values?: { value: string; name?: string; description?: Html }[];
  fields?: Field[];
  variants?: { exclusive: boolean; discriminator?: string; options: Variant[] };
  /** Its fields are on another page, because it contains itself or this page has its fill of rows. */
  continued?: { reason: 'recursive' | 'budget'; href: string };
}

export interface Field extends Value {
  name: string;
  /** Unique in the page. */
  anchor: string;
  /** The row stands for any member beyond the named ones. */
  additional?: boolean;
  required?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  deprecated?: boolean;
  /** How a parameter or form part is written, where that is not the default: `deepObject`, `application/json`. */
  encoding?: string;
}

export interface Variant extends Value {
  anchor: string;
  /** The discriminator's values that select it. */
  selectors?: string[];
  /** JSON. */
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
