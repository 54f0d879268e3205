/** The schema graph. A `Type` is a small finite tree; all cycles go through `NamedType.id`. */
import type { GenericSource } from '../generics/types';
import type { Json } from '../json';
import type { Constraints, EnumValue, Flags, Schema, Xml } from '../load/document';

export type Scalar = 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** A type's annotations and validation keywords: everything but its structure. */
export interface Keywords extends Flags {
  /** The author's word for a type with no name of its own: `Long`, `UUID`, `List`, `dict`. */
  label?: string;
  /** The author gave a generic, a list or a map no arguments, so none are shown: `Result`, `dict`. */
  bare?: boolean;
  title?: string;
  description?: string;
  externalDocs?: Schema['externalDocs'];
  xml?: Xml;
  nullable?: boolean;
  /** No member is allowed beyond the fields and the patterns. On a union, beyond those of its variant. */
  closed?: boolean;
  constraints?: Constraints;
  default?: Json;
  examples?: Json[];
  /** What a scalar, a list or a map must not be. An object's `not` is among its `rules`. */
  not?: Type;
  /** An `enum` or `const` of objects or lists. A scalar has `values`. */
  constants?: Json[];
  /** A value must meet them all. */
  rules?: Rule[];
  /** Stands for keywords beside a `$ref` or a list of variants that the type cannot show, so that a change is seen. */
  siblings?: string;
  /** Likewise, for keywords that another part of the schema overrides. */
  overridden?: string;
  /** It is `nullable` as its author means it, but its `enum` or a `type` lacks `null`. */
  refusesNull?: boolean;
}

/** A schema that limits a value and is no type of its own, such as the `then` of a condition. All of it must hold. */
export interface Clause extends Pick<Keywords, 'overridden'> {
  /** What the value itself must be: a JSON type, an enum or constraints. */
  value?: Type;
  required: string[];
  /** What each of these members must be, if it is present. */
  members: { name: string; type: Type }[];
  rules: Rule[];
}

/** `dependentRequired` and `dependentSchemas` are an `if` that requires one member. */
export type Rule =
  | { kind: 'if'; if: Clause; then?: Clause; else?: Clause }
  | { kind: 'oneOf' | 'anyOf'; options: Clause[] }
  | { kind: 'not'; clause: Clause }
  /** A requirement with no other place in the model: a required name that is not a field, or a second `pattern`. */
  | { kind: 'also'; clause: Clause };

/** What an object or a map says of the members that are not among its fields. */
export interface KeyRules extends Pick<Keywords, 'closed'> {
  /** `propertyNames`. For a map whose keys all match one pattern, a string with that pattern. */
  key?: Type;
  /**
   * `patternProperties`, then `additionalProperties` as an entry with no pattern. The object's `additional`, or the
   * map's `value`, is then a union of these types, for client code.
   */
  patterns?: { pattern?: string; type: Type }[];
}

export interface ScalarType extends Keywords {
  kind: 'scalar';
  scalar: Scalar;
  /** A file is a `string` of the format `binary`. */
  format?: string;
  values?: EnumValue[];
  /** What a made-up example has in place of its format's usual value. */
  sample?: string;
  /** The server may refuse a made-up value, so an example request has one only where it must. */
  mayBeRefused?: boolean;
  /** `contentSchema`: what the string holds. */
  content?: Type;
}

export interface NamedType extends Keywords {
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

/** `contains`: how many items must be of this type. */
interface ItemMatch {
  type: Type;
  min: number;
  max?: number;
}

export type Type =
  | ScalarType
  | NamedType
  | (Keywords & { kind: 'list'; item: Type; contains?: ItemMatch[] })
  /** `rest` is the type of any further items. Where there may be none, `maxItems` says so. */
  | (Keywords & { kind: 'tuple'; items: Type[]; rest?: Type; contains?: ItemMatch[] })
  | (Keywords & KeyRules & { kind: 'map'; value: Type; keyLabel?: string })
  /** `T`, inside a generic's definition. */
  | (Keywords & { kind: 'parameter'; name: string })
  | (Keywords & { kind: 'any' })
  /** The argument of an envelope that carries nothing. */
  | (Keywords & { kind: 'void' })
  /** A reference to a schema that the spec lacks. */
  | (Keywords & { kind: 'missing'; name: string });

export interface Field extends Flags {
  name: string;
  /** Its description is `type.description`. */
  type: Type;
  required: boolean;
  /** Only a `then` or an `else` of the object's rules declares it. */
  conditional?: boolean;
}

export interface Variant {
  type: Type;
  /** The discriminator's values that select it. */
  values: string[];
  /** The discriminator's `defaultMapping`: it is chosen when the value is absent or selects no other. */
  fallback?: boolean;
  deprecated?: boolean;
}

/** One `oneOf` or `anyOf`. */
export interface Choice extends Pick<Keywords, 'siblings'> {
  variants: Variant[];
  /** `oneOf` rather than `anyOf`. */
  exclusive: boolean;
  discriminator?: string;
}

/** The keywords of a definition. An alias repeats them on its `type`. */
export type DefinitionKeywords = Omit<Keywords, 'label' | 'bare' | 'nullable' | 'not'>;

interface DefinitionBase extends DefinitionKeywords {
  /** Unique in the API. For a type with a page, it is the page's slug. */
  id: string;
  /** Not unique, and not always an identifier. */
  name: string;
  /**
   * An inline object or union. It has no page, and its name, which only client code uses, is derived from where it is
   * declared.
   */
  anonymous: boolean;
  /** Empty unless it is generic. */
  parameters: string[];
  /** Its key under the spec's schemas. */
  schemaName?: string;
  javaClass?: string;
  /**
   * Set on an instance whose field names depend on its argument, such as Spring's `PagedModel<EntityModel<Kite>>`.
   * It is an anonymous object with its real fields, and a reader sees it as `type`.
   */
  instance?: { type: NamedType; itemsPath?: string[] };
}

export interface ObjectDefinition extends DefinitionBase, KeyRules {
  kind: 'object';
  /** Inherited ones included. */
  fields: Field[];
  /** The type of members beyond `fields`, where the spec states one. */
  additional?: Type;
  /** The ids of the types that it extends through `allOf`. */
  parents: string[];
  /** The values that name it in the discriminator of a type that it extends. */
  selectors?: string[];
}

export interface UnionDefinition extends DefinitionBase, Choice, KeyRules {
  kind: 'union';
  /** The fields that all variants share. A variant repeats them in its own fields only if it extends the union. */
  fields: Field[];
  /** Set if the schema has several `oneOf` or `anyOf` lists. `variants` then has their combinations. */
  choices?: Choice[];
}

/** A name for any other type. An enum is an alias of a scalar with `values`. */
export interface AliasDefinition extends DefinitionBase {
  kind: 'alias';
  type: Type;
}

export type Definition = ObjectDefinition | UnionDefinition | AliasDefinition;

export type Definitions = ReadonlyMap<string, Definition>;
