/** A JSON Schema as `load` hands it on, whichever version of OpenAPI it was written in. */
import type { Json } from '../json';

export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'object' | 'array';

/** Exclusive bounds are numbers, as in 3.1. */
export interface Constraints {
  minimum?: number | bigint;
  maximum?: number | bigint;
  exclusiveMinimum?: number | bigint;
  exclusiveMaximum?: number | bigint;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

export interface EnumValue {
  value: Json;
  /** From `x-enumNames` or `x-enum-varnames`. */
  name?: string;
  description?: string;
}

/** A finite tree. Keywords beside `ref` are kept. The schema `true` is `{}`, and `false` is `{ not: {} }`. */
export interface Schema {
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
  /** From `nullable`, `x-nullable`, or `null` in `type` or `enum`. */
  nullable?: boolean;
  /** `binary` also for `type: file` and for a `contentMediaType` of raw bytes; `byte` for base64. */
  format?: string;
  title?: string;
  description?: string;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  default?: Json;
  /** From `example` and `examples`. */
  examples?: Json[];
  /** Without `null`. A `const` is an enum of one. */
  enum?: EnumValue[];
  constraints?: Constraints;
  properties?: Map<string, Schema>;
  required?: string[];
  /** `true` is `{}`. Also stands for `patternProperties`. */
  additionalProperties?: Schema | false;
  /** What a map's keys must be. Also stands for the first key of `patternProperties`. */
  propertyNames?: Schema;
  items?: Schema;
  prefixItems?: Schema[];
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  not?: Schema;
  /** `mapping` goes from a value to a key of `Document.schemas`. */
  discriminator?: { property: string; mapping: Map<string, string> };
  /** The `x-` members. */
  extensions?: Map<string, Json>;
}
