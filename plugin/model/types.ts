/** The schema graph. A `Type` is a small finite tree; all cycles go through `NamedType.id`. */
import type { GenericSource } from '../generics/types';
import type { Json } from '../json';
import type { Constraints, EnumValue } from '../load/document';

export type Scalar = 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** What a schema says of a value, beyond its shape. */
export interface Notes {
  /** The author's word for a type with no name of its own: `Long`, `UUID`, `List`, `dict`. */
  label?: string;
  /** The author gave a generic, a list or a map no arguments, so none are shown: `Result`, `dict`. */
  bare?: boolean;
  description?: string;
  nullable?: boolean;
  constraints?: Constraints;
  default?: Json;
  examples?: Json[];
  not?: Type;
}

export interface ScalarType extends Notes {
  kind: 'scalar';
  scalar: Scalar;
  /** A file is a `string` of the format `binary`. */
  format?: string;
  values?: EnumValue[];
}

export interface NamedType extends Notes {
  kind: 'named';
  /** A key of `Api.definitions`. */
  id: string;
  /** One for each of the definition's parameters. */
  arguments: Type[];
  /** Set on a generic's instance. */
  origin?: Origin;
}

export interface Origin {
  source: GenericSource;
  evidence: string;
  /** The flattened name: `ServiceResponsePageCustomerDto`. An inline instance has none. */
  schemaName?: string;
  javaAnnotation?: string;
}

export type Type =
  | ScalarType
  | NamedType
  | (Notes & { kind: 'list'; item: Type })
  | (Notes & { kind: 'tuple'; items: Type[] })
  | (Notes & { kind: 'map'; value: Type; key?: Type; keyLabel?: string })
  /** `T`, inside a generic's definition. */
  | (Notes & { kind: 'parameter'; name: string })
  | (Notes & { kind: 'any' })
  /** The argument of an envelope that carries nothing. */
  | (Notes & { kind: 'void' })
  /** A reference to a schema that the spec lacks. */
  | (Notes & { kind: 'missing'; name: string });

export interface Field {
  name: string;
  /** Its description is `type.description`. */
  type: Type;
  required: boolean;
  /** It may not be sent with the other fields, so an example leaves it out. */
  conflicts?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  deprecated?: boolean;
}

export interface Variant {
  type: Type;
  /** The discriminator's values that select it. */
  values: string[];
}

interface DefinitionBase {
  /** Unique in the API. For a type with a page, it is the page's slug. */
  id: string;
  /** Not unique, and not always an identifier. */
  name: string;
  /** An inline object or union: it has no page, and its name is made up from where it stands, for code to use. */
  anonymous: boolean;
  /** Empty unless it is generic. */
  parameters: string[];
  description?: string;
  deprecated?: boolean;
  examples?: Json[];
  /** Its key under the spec's schemas. */
  schemaName?: string;
  javaClass?: string;
}

export interface ObjectDefinition extends DefinitionBase {
  kind: 'object';
  /** Inherited ones included. */
  fields: Field[];
  /** The type of members beyond `fields`, where the spec states one. */
  additional?: Type;
  /** The ids of the types that it extends through `allOf`. */
  parents: string[];
}

export interface UnionDefinition extends DefinitionBase {
  kind: 'union';
  /** What every variant has. A variant that extends the union repeats these; another does not. */
  fields: Field[];
  variants: Variant[];
  /** `oneOf` rather than `anyOf`. */
  exclusive: boolean;
  discriminator?: string;
}

/** A name for any other type. An enum is an alias of a scalar with `values`. */
export interface AliasDefinition extends DefinitionBase {
  kind: 'alias';
  type: Type;
}

export type Definition = ObjectDefinition | UnionDefinition | AliasDefinition;

export type Definitions = ReadonlyMap<string, Definition>;
