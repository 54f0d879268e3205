/** A JSON Schema as `load` hands it on, whichever version of OpenAPI it was written in. */
import type { Json } from '../../json';
import type { Constraints, Flags } from './keywords';

export type { Constraints, Flags };

export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'object' | 'array';

export interface EnumValue {
  value: Json;
  /** From `x-enumNames` or `x-enum-varnames`. */
  name?: string;
  description?: string;
  deprecated?: boolean;
}

export interface Xml {
  name?: string;
  namespace?: string;
  prefix?: string;
  /** As in 3.2. `attribute: true` is `attribute`, and `wrapped: true` is `element`. */
  nodeType?: 'element' | 'attribute' | 'text' | 'cdata' | 'none';
}

/** A finite tree. Keywords beside `ref` are kept. The schema `true` is `{}`, and `false` is `{ not: {} }`. */
export interface Schema extends Flags {
  pointer: string;
  /** A key of `Document.schemas`, unless the target is missing, which `load` has reported. */
  ref?: string;
  /** `$dynamicRef` and `$dynamicAnchor`, without the `#`. */
  dynamicRef?: string;
  dynamicAnchor?: string;
  /** `$defs`, kept for their dynamic anchors. */
  defs?: Map<string, Schema>;
  /** As written, without `null`. `type: 'null'` alone is an empty list with `nullable`. */
  types?: JsonType[];
  /** It was written as a number or a string of its digits, and `types` has the number alone. */
  acceptsDigits?: boolean;
  /** From `nullable`, `x-nullable`, or `null` in `type` or `enum`. */
  nullable?: boolean;
  /** It is `nullable` by only one of `type` and `enum`, so a validator refuses `null`. */
  refusesNull?: boolean;
  /** What is left out: an `enum` that is empty or lacks the `const`, or an inner list's `collectionFormat`. */
  overridden?: string;
  /** `binary` also for `type: file` and for a `contentMediaType` of raw bytes; `byte` for base64. */
  format?: string;
  title?: string;
  description?: string;
  externalDocs?: { url: string; description?: string };
  xml?: Xml;
  default?: Json;
  /** From `example` and `examples`. */
  examples?: Json[];
  /** Without `null`. A `const` is an enum of one. */
  enum?: EnumValue[];
  constraints?: Constraints;
  properties?: Map<string, Schema>;
  required?: string[];
  /** `true` is `{}`. */
  additionalProperties?: Schema | false;
  unevaluatedProperties?: Schema | false;
  patternProperties?: Map<string, Schema>;
  propertyNames?: Schema;
  /** The items after `prefixItems`. Also from `additionalItems`. */
  items?: Schema;
  unevaluatedItems?: Schema;
  prefixItems?: Schema[];
  /** With `minContains`, which is 1 by default, and `maxContains`. */
  contains?: { schema: Schema; min: number; max?: number };
  /** What a string holds, once it is decoded and parsed. */
  contentSchema?: Schema;
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  not?: Schema;
  /** From `if`, and from each entry of `dependentRequired`, `dependentSchemas` and `dependencies`. */
  conditions?: { if: Schema; then?: Schema; else?: Schema }[];
  /** `mapping` goes from a value to a key of `Document.schemas`. */
  discriminator?: { property: string; mapping: Map<string, string>; defaultMapping?: string };
  /** The `x-` members. */
  extensions?: Map<string, Json>;
}
