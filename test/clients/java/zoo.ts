/** An API with all that Java finds hard, and one operation for each part of the runtime. */
import { readApi } from '../../support/apis';
import { ref } from '../../support/small-specs';

const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const count = <Item>(length: number, create: (index: number) => Item) =>
  Array.from({ length }, (_, index) => create(index));
const TEXT = { type: 'string' };
const NULLABLE = { type: ['string', 'null'] };
const AWKWARD_FIELDS = {
  is_active: { type: 'boolean' },
  isOpen: { type: 'boolean' },
  getId: TEXT,
  xPos: TEXT,
  URL: TEXT,
  toString: TEXT,
};
const AWKWARD_VALUES = { is_active: true, isOpen: false, getId: 'a', xPos: 'b', URL: 'c', toString: 'd' };

const JAVA_LANG =
  'Exception Throwable Error Number Character Byte Float Process Runnable Comparable Enum'.split(' ');

// What Java finds hard: the JVM's limits, and Jackson's naming rules.
const SCHEMAS = {
  Zoo: object({
    pets: { type: 'array', items: ref('Pet') },
    cat: ref('Cat'),
    keys: { type: 'array', items: ref('Key') },
    levels: { type: 'array', items: ref('Level') },
    status: ref('Status'),
    wide: ref('Wide'),
    names: object(AWKWARD_FIELDS),
    open: object({ id: TEXT }, { additionalProperties: { type: 'integer' } }),
    empty: object({}, { additionalProperties: false }),
    blank: ref('Blank'),
    essay: TEXT,
    prices: { type: 'array', items: { type: 'number' } },
    uri: ref('URI'),
    keeper: ref('用户'),
    opened: { type: 'string', format: 'date-time' },
  }),
  Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
  // These hide classes that the runtime needs.
  URI: object({ stream: ref('Stream') }),
  Stream: object({ thread: ref('Thread') }),
  Thread: object(Object.fromEntries(JAVA_LANG.map((name) => [name, ref(name)]))),
  ...Object.fromEntries(JAVA_LANG.map((name) => [name, object({ [name]: TEXT })])),
  用户: object({ name: TEXT, nickname: NULLABLE, order: ref('订单') }),
  订单: object({ id: TEXT }),
  Cat: object({ kind: TEXT, lives: { type: 'integer' } }),
  Dog: object({ kind: TEXT, breed: TEXT }),
  Key: { oneOf: [TEXT, { type: 'number' }, object({ code: TEXT }, { required: ['code'] })] },
  Blank: object({ gone: false }),
  Level: { type: 'integer', enum: [-1, 1] },
  Status: { type: 'string', enum: ['open', 'in-repair'] },
  Wide: object(
    { ...AWKWARD_FIELDS, note: NULLABLE, ...Object.fromEntries(count(300, (index) => [`f${index}`, TEXT])) },
    { additionalProperties: TEXT },
  ),
};
export const ZOO = {
  pets: [{ kind: 'Dog', breed: 'Pug' }],
  cat: { lives: 9 },
  keys: ['a', 1.5, { code: 'b' }],
  levels: [-1],
  status: 'in-repair',
  wide: { ...AWKWARD_VALUES, note: null, f299: 'last', more: 'x' },
  names: AWKWARD_VALUES,
  open: { id: 'a', b: 2 },
  empty: {},
  keeper: { name: 'Li', nickname: null },
  essay: '東'.repeat(30_000),
  opened: '2026-01-15T09:30:00+02:00',
};
export const LATER_ZOO = {
  ...ZOO,
  keeper: { name: 'Li' },
  wide: { ...AWKWARD_VALUES, f1: null, added: 'x' },
  pets: [...ZOO.pets, { kind: 'Fox', den: 1 }],
  levels: [7],
  status: 'sold',
};

const json = (schema: object, more = {}) => ({ 'application/json': { schema, ...more } });
const ok = (content: object, more = {}) => ({ 200: { description: 'OK', content, ...more } });
const list = (items: object) => ({ type: 'array', items });
const FILE = { type: 'string', format: 'binary' };

const PATHS = {
  '/a b': {
    delete: {
      operationId: 'removeZoo',
      parameters: [{ name: 'note', in: 'query', schema: TEXT }],
      requestBody: { content: json(ref('Zoo'), { example: ZOO }) },
      responses: ok(json(ref('Zoo'))),
    },
  },
  '/keeper': {
    patch: {
      operationId: 'changeKeeper',
      requestBody: { required: true, content: json(ref('用户')) },
      responses: ok(json(ref('用户'))),
    },
  },
  '/cats': {
    get: {
      operationId: 'listCats',
      parameters: [{ name: 'page', in: 'query', schema: { type: 'integer', default: 1 } }],
      responses: ok(json(object({ items: list(ref('Cat')), hasNext: { type: 'boolean' } }))),
    },
  },
  '/dogs': {
    get: {
      operationId: 'listDogs',
      responses: ok(json(list(ref('Dog'))), { headers: { Link: { schema: TEXT } } }),
    },
  },
  '/map': {
    get: {
      operationId: 'getMap',
      responses: { ...ok({ 'image/png': { schema: FILE } }), 304: { description: 'Unchanged' } },
    },
  },
  '/births': {
    get: { operationId: 'watchBirths', responses: ok({ 'text/event-stream': { schema: ref('Cat') } }) },
  },
  '/photos': {
    post: {
      operationId: 'addPhoto',
      requestBody: {
        required: true,
        content: {
          'multipart/form-data': {
            schema: object(
              { photo: FILE, cat: ref('Cat'), status: ref('Status') },
              { required: ['photo', 'cat'] },
            ),
          },
        },
      },
      responses: { 303: { description: 'The photo', headers: { Location: { schema: TEXT } } } },
    },
  },
};

export function readZoo() {
  const info = { title: 'Zoo', version: '1' };
  return readApi({
    openapi: '3.1.0',
    info,
    'x-api-conventions': { dateTime: 'local' },
    paths: PATHS,
    components: { schemas: SCHEMAS },
  });
}
