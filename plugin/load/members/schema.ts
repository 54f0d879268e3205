/** The Schema Object: JSON Schema 2020-12, OpenAPI's additions, and what specs still carry from earlier drafts. */
import { CONSTRAINTS, FLAGS } from '../schema/keywords';
import {
  allAs,
  either,
  essential,
  ignored,
  internalTo,
  list,
  map,
  withProperties,
  shown,
  used,
  type Members,
  type ObjectRule,
  type ValueRule,
} from './member';

export const TYPE_NAME: ValueRule = {
  words: ['string', 'integer', 'number', 'boolean', 'object', 'array', 'null'],
};

const CONSTRAINT_VALUES = {
  bound: 'number',
  step: 'number',
  count: 'size',
  text: 'text',
  flag: 'flag',
} as const;

/** The keywords that Swagger 2.0 writes on a parameter, a header and their items, which are read as a schema. */
export const SIMPLE_KEYWORDS: Members = {
  type: shown(either(TYPE_NAME, list(TYPE_NAME))),
  format: shown('text'),
  default: shown('any'),
  enum: shown(list('any')),
  ...Object.fromEntries(
    Object.entries(CONSTRAINTS).map(([name, { holds }]) => [name, shown(CONSTRAINT_VALUES[holds])]),
  ),
  // Before 3.1 each is a flag on the bound beside it.
  ...allAs(['exclusiveMinimum', 'exclusiveMaximum'], shown(either('number', 'flag'))),
};

export const COLLECTION_FORMAT = used(
  { words: ['csv', 'ssv', 'tsv', 'pipes', 'multi'] },
  'Decides how a value is written in a request',
);

const REFERENCES = 'Resolves references';
const XML_LAYOUT = 'Lays out XML examples';

export const OBJECTS = {
  schema: {
    label: 'a schema',
    members: {
      ...SIMPLE_KEYWORDS,
      ...allAs(['title', 'description'], shown('text')),
      ...allAs([...FLAGS], shown('flag')),
      ...allAs(['const', 'example'], shown('any')),
      examples: shown(either(list('any'), map('any'))),
      externalDocs: shown('externalDocs'),
      discriminator: shown(either('discriminator', 'text')),
      xml: used('xml', XML_LAYOUT),

      ...allAs(['properties', 'patternProperties', 'dependentSchemas'], shown(map('schema'))),
      ...allAs(['additionalProperties', 'unevaluatedProperties', 'propertyNames'], shown('schema')),
      required: shown(either(list('text'), 'flag')),
      dependentRequired: shown(map(list('text'))),
      ...allAs(['minContains', 'maxContains'], shown('size')),
      items: shown(either('schema', list('schema'))),
      ...allAs(['unevaluatedItems', 'contains', 'contentSchema'], shown('schema')),
      ...allAs(['prefixItems', 'allOf', 'oneOf', 'anyOf'], shown(list('schema'))),
      ...allAs(['not', 'if', 'then', 'else'], shown('schema')),

      ...allAs(['$ref', '$id', '$anchor', '$dynamicRef', '$dynamicAnchor'], used('text', REFERENCES)),
      $defs: used(map('schema'), REFERENCES),
      $schema: ignored('text', 'The keywords of every draft are read alike'),
      $vocabulary: ignored(map('flag'), 'It has a meaning only in a meta-schema'),
      $comment: ignored('text', 'JSON Schema forbids showing it to readers'),

      ...withProperties(
        { origin: 'draft' },
        {
          nullable: shown('flag'),
          additionalItems: shown('schema'),
          dependencies: shown(map(either('schema', list('text')))),
          definitions: used(map('schema'), REFERENCES),
          ...allAs(['id', '$recursiveRef', '$recursiveAnchor'], ignored('text', 'Later drafts replaced it')),
        },
      ),
      // The items of a Swagger 2.0 parameter are read as a schema.
      ...withProperties({ only: 'swagger' }, { collectionFormat: COLLECTION_FORMAT }),
      ...internalTo('swagger-core', ['originalRef', 'exampleSetFlag', 'types']),
      ...internalTo('Springfox', ['allowEmptyValue', 'refType']),
      'x-nullable': shown('flag'),
      ...allAs(['x-enumNames', 'x-enum-varnames', 'x-enum-descriptions', 'x-enumDescriptions'], shown('any')),
    },
  },
  discriminator: {
    label: 'a discriminator',
    members: {
      propertyName: essential(shown('text')),
      mapping: shown(map('text')),
      defaultMapping: shown('text'),
    },
  },
  xml: {
    label: 'an XML object',
    members: {
      ...allAs(['name', 'namespace', 'prefix'], used('text', XML_LAYOUT)),
      ...allAs(['attribute', 'wrapped'], used('flag', XML_LAYOUT)),
      nodeType: used({ words: ['element', 'attribute', 'text', 'cdata', 'none'] }, XML_LAYOUT),
    },
  },
} satisfies Record<string, ObjectRule>;
