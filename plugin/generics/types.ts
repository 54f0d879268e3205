import type { Finding } from '../diagnostics';
import type { Schema } from '../load/document';

export type GenericSource = 'declared' | 'configured' | 'inferred';

/** What is known of a document's generics. The model asks this, and never reads a schema's name. */
export interface Generics {
  /** By node: a value of `Document.schemas`, or an inline schema such as `allOf: [Result, { data }]`. */
  instances: Map<Schema, Instance>;
  /** Each key of `Document.schemas` as a reader knows it: no namespace, unless two would then be alike. */
  names: Map<string, string>;
  /** For the `wrap` option: a new schema, entered in `instances`, or the same one if it needs no envelope. */
  wrap: (body: Schema) => Schema;
  findings: Finding[];
  suggestions: Suggestion[];
}

/** One object for all its instances. Two generics with one name and different fields are two objects. */
export interface Generic {
  name: string;
  /** `T`, or `K` and `V`. `properties` are those whose type is, or is built from, the parameter. */
  parameters: { name: string; properties: string[] }[];
  /** The instance to read the fields from: one that is not `Void`, if there is any. */
  template: Schema;
  /** The key of the schema that is the generic with no argument, as `Result` in `allOf: [Result, { data }]`. */
  base?: string;
  /** The Java class's full name, where the spec gives it. */
  javaClass?: string;
}

export interface Instance {
  generic: Generic;
  arguments: TypeArgument[];
  source: GenericSource;
  /** One sentence for `inspect`, on why this is taken for a generic. */
  evidence: string;
  /** `x-class-extra-annotation`. */
  javaAnnotation?: string;
  /**
   * Set where the names of the fields depend on the argument, as in Spring HATEOAS. The instance then takes its
   * fields from `schema`, and not from the generic. `itemsPath` leads to the list of a collection's items.
   */
  ownFields?: { schema: Schema; itemsPath?: string[] };
}

/** A family of flat types that may be a generic, though the spec does not prove it. */
export interface Suggestion {
  /** An entry for the option `generics.define`. */
  define: { name: string; payload: string };
  /** The flat types that the entry would turn into instances. */
  schemas: string[];
}

/** `label` is the author's word: `List`, `Set`, `list`, `Long`, `str`, `Void`, `None`. */
export type TypeArgument =
  | SchemaArgument
  | { kind: 'list'; label: string; item: TypeArgument }
  | { kind: 'map'; label: string; keyLabel: string; value: TypeArgument }
  | { kind: 'void'; label: string };

export interface SchemaArgument {
  kind: 'schema';
  /** The node that stands for the argument. A `ref` needs no label, and may lead to an instance. */
  schema: Schema;
  label?: string;
  /** The inline copy of the argument that the instance has where `schema` should be. */
  replaces?: Schema;
  /** For an inline object: the part of the instance's name that spells it. */
  spelledAs?: string;
}
