/** Paths, operations, and what they send and receive. */
import {
  allAs,
  essential,
  internalTo,
  list,
  map,
  withProperties,
  shown,
  used,
  type Members,
  type ObjectRule,
} from './member';
import { COLLECTION_FORMAT, SIMPLE_KEYWORDS } from './schema';

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

const SERIALIZES = 'Decides how a value is written in a request';

/** Swagger 2.0 has these on the document, and an operation may override them. */
export const SWAGGER_DEFAULTS: Members = {
  schemes: shown(list({ words: ['http', 'https', 'ws', 'wss'] })),
  ...allAs(['consumes', 'produces'], shown(list('text'))),
};

export const SECURITY = shown(list(map(list('text'))));

/** The styles that a parameter may have in each location. */
export const STYLES = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
};

const SERIALIZATION: Members = {
  style: used({ words: [...new Set(Object.values(STYLES).flat())] }, SERIALIZES),
  ...allAs(['explode', 'allowReserved'], used('flag', SERIALIZES)),
};

const EXAMPLES: Members = { example: shown('any'), examples: shown(map('example')) };

const PART_ENCODINGS: Members = {
  encoding: shown(map('encoding')),
  prefixEncoding: shown(list('encoding')),
  itemEncoding: shown('encoding'),
};

const HEADER: Members = {
  description: shown('text'),
  ...allAs(['required', 'deprecated', 'allowEmptyValue'], shown('flag')),
  schema: shown('schema'),
  content: shown(map('mediaType')),
  ...SERIALIZATION,
  ...EXAMPLES,
  ...withProperties(
    { only: 'swagger' },
    { ...SIMPLE_KEYWORDS, items: shown('schema'), collectionFormat: COLLECTION_FORMAT },
  ),
};

export const OBJECTS = {
  paths: { label: 'the paths', members: {}, entries: 'pathItem' },
  callback: { label: 'a callback', members: {}, entries: 'pathItem' },
  pathItem: {
    label: 'a path',
    members: {
      $ref: used('text', 'Resolves references'),
      ...allAs(['summary', 'description'], shown('text')),
      ...allAs(METHODS, shown('operation')),
      additionalOperations: shown(map('operation')),
      servers: shown(list('server')),
      parameters: shown(list('parameter')),
    },
  },
  operation: {
    label: 'an operation',
    members: {
      ...allAs(['summary', 'description'], shown('text')),
      operationId: used('text', "Names the page's route and the client's method"),
      tags: shown(list('text')),
      externalDocs: shown('externalDocs'),
      deprecated: shown('flag'),
      parameters: shown(list('parameter')),
      requestBody: shown('requestBody'),
      responses: shown('responses'),
      callbacks: shown(map('callback')),
      security: SECURITY,
      servers: shown(list('server')),
      ...withProperties({ only: 'swagger' }, SWAGGER_DEFAULTS),
      ...allAs(['x-codeSamples', 'x-code-samples'], shown(list('codeSample'))),
    },
  },
  codeSample: {
    label: 'a code sample',
    members: { ...allAs(['lang', 'source'], essential(shown('text'))), label: shown('text') },
  },
  header: { label: 'a header', members: HEADER },
  parameter: {
    label: 'a parameter',
    members: {
      name: essential(shown('text')),
      in: essential(
        shown({ words: ['path', 'query', 'header', 'cookie', 'querystring'], swagger: ['body', 'formData'] }),
      ),
      ...HEADER,
      'x-example': shown('any'),
    },
  },
  requestBody: {
    label: 'a request body',
    members: { description: shown('text'), required: shown('flag'), content: shown(map('mediaType')) },
  },
  mediaType: {
    label: 'a media type',
    members: {
      description: shown('text'),
      ...allAs(['schema', 'itemSchema'], shown('schema')),
      ...EXAMPLES,
      ...PART_ENCODINGS,
      ...internalTo('swagger-core', ['exampleSetFlag']),
    },
  },
  encoding: {
    label: 'an encoding',
    members: {
      contentType: shown('text'),
      headers: shown(map('header')),
      ...SERIALIZATION,
      ...PART_ENCODINGS,
    },
  },
  responses: {
    label: 'the responses',
    members: { default: shown('response') },
    entries: 'response',
  },
  response: {
    label: 'a response',
    members: {
      ...allAs(['summary', 'description'], shown('text')),
      headers: shown(map('header')),
      content: shown(map('mediaType')),
      links: shown(map('link')),
      ...withProperties({ only: 'swagger' }, { schema: shown('schema'), examples: shown(map('any')) }),
      ...internalTo('swagger-core', ['responseSchema']),
    },
  },
  example: {
    label: 'an example',
    members: {
      ...allAs(['summary', 'description', 'serializedValue', 'externalValue'], shown('text')),
      ...allAs(['value', 'dataValue'], shown('any')),
      ...internalTo('swagger-core', ['valueSetFlag']),
    },
  },
  link: {
    label: 'a link',
    members: {
      ...allAs(['operationId', 'operationRef'], used('text', 'Finds the page to link to')),
      description: shown('text'),
      parameters: shown(map('any')),
      requestBody: shown('any'),
      server: shown('server'),
    },
  },
  reference: {
    label: 'a reference',
    members: {
      $ref: used('text', 'Resolves references'),
      ...allAs(['summary', 'description'], used('text', 'Replaces that of the target')),
      ...internalTo('swagger-core', ['originalRef']),
    },
  },
} satisfies Record<string, ObjectRule>;
