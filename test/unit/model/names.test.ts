import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planClient } from '../../../plugin/clients/planning';
import { readApi } from '../../support/apis';

type Handler = [method: string, path: string, id: string];

const SPRING = { servers: [{ url: 'http://localhost', description: 'Generated server url' }] };

/** From `GET /a` to the operation's slug and its method's name. */
function name(handlers: Handler[], marks: object = SPRING) {
  const paths = {};
  for (const [method, path, operationId] of handlers) (paths[path] ??= {})[method] = { operationId };
  const { calls } = planClient(readApi({ ...marks, paths }));
  return new Map(calls.map(({ operation: it, name }) => [`${it.method} ${it.path}`, [it.slug, name]]));
}

/** Numbers repeated ids in the handlers' order, as springdoc does. */
function numberRepeats(handlers: Handler[]): Handler[] {
  return handlers.map(([method, path, id], index) => {
    const before = handlers.slice(0, index).filter((other) => other[2] === id).length;
    return [method, path, before > 0 ? `${id}_${before}` : id];
  });
}

it.each([
  ['delete', '/orders/{id}', 'delete', 'delete-order', 'deleteOrder'],
  ['post', '/api/v1/orders', 'create_2', 'create-order', 'createOrder'],
  ['get', '/v2/admin/orders', 'listUsingGET_1', 'list-admin-orders-v2', 'listAdminOrdersV2'],
  ['get', '/products/page', 'page', 'page-products', 'pageProducts'],
  ['get', '/orders/{id}', 'getById_1', 'get-order-by-id', 'getOrderById'],
  ['post', '/login', 'login', 'login', 'login'],
  ['get', '/orders', 'findOrders', 'find-orders', 'findOrders'],
  ['get', '/orders', 'findOrdersUsingGET', 'find-orders-using-get', 'findOrders'],
])("in a generator's spec, %s %s with the id %s is %s", (method, path, id, ...names) => {
  expect([...name([[method, path, id]]).values()]).toEqual([names]);
});

it("an author's ids keep their routes, though they are bare or end in a number", () => {
  const handlers: Handler[] = [
    ['get', '/a', 'list'],
    ['post', '/a', 'step_1'],
    ['put', '/a', 'step_2'],
  ];
  expect([...name(handlers, {}).values()].map(([slug]) => slug)).toEqual(['list', 'step-1', 'step-2']);
});

it('only an id that cannot move may name an embed', () => {
  const get = (operationId: string) => ({ get: { operationId } });
  const paths = { '/a': get('delete'), '/b': get('findAll'), '/c': get('findAll_1'), '/d': get('findKites') };
  const { operations } = readApi({ paths });
  expect(operations.map(({ nameChoices }) => nameChoices.hasUnstableId)).toEqual([true, true, true, false]);
});

const ROUTES = [
  ['get', ''],
  ['post', ''],
  ['get', '/{id}'],
  ['delete', '/{id}'],
  ['get', '/page'],
  ['post', '/{id}/items'],
];
const BARE = ['list', 'get', 'delete', 'page', 'create', 'listUsingGET'];

/** A controller for some of the bases, each with some of the routes. */
const controllers = (bases: string[], ids: string[]) =>
  fc
    .shuffledSubarray(bases, { minLength: 2 })
    .chain((chosen) =>
      fc.tuple(
        ...chosen.map((base) =>
          fc
            .tuple(fc.subarray(ROUTES, { minLength: 1 }), fc.array(fc.constantFrom(...ids), { minLength: 6 }))
            .map(([routes, names]) =>
              routes.map(([method, rest], index): Handler => [method, base + rest, names[index]]),
            ),
        ),
      ),
    );

it('adding controllers changes no name that was derived', () => {
  const bases = ['/orders', '/users', '/admin/orders', '/v2/orders', '/api/order-lines'];
  const property = fc.property(controllers(bases, BARE), (all) => {
    const after = name(numberRepeats(all.flat()));
    for (const [key, names] of name(numberRepeats(all.at(-1)!))) expect(after.get(key)).toEqual(names);
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});

it('whatever is added, names are unique and none leads to another operation', () => {
  const bases = ['/orders', '/order', '/api/orders', '/users', '/订单', '/用户'];
  const ids = [...BARE, 'findAll', 'findall', 'deleteOrder', 'deleteOrderUsingGET', 'listOrders', '查询'];
  const property = fc.property(
    controllers(bases, ids),
    fc.boolean(),
    fc.boolean(),
    (all, isSpring, numbers) => {
      const [before, after] = [all.slice(1), all].map((it) =>
        name(numbers ? numberRepeats(it.flat()) : it.flat(), isSpring ? SPRING : {}),
      );
      for (const kind of [0, 1]) {
        const owners = new Map([...after].map(([key, names]) => [names[kind].toLowerCase(), key]));
        expect(owners.size).toBe(after.size);
        for (const [key, names] of before) expect(owners.get(names[kind].toLowerCase()) ?? key).toBe(key);
      }
    },
  );
  fc.assert(property, { seed: 21, numRuns: 80 });
});
