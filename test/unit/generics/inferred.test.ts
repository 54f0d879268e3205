import { describe, expect, test } from 'vitest';
import { integer, list, map, object, ref, resolve, string } from './print';

const User = object({ name: string });
const Team = object({ size: integer });
const result = (data?: object, rest?: object) => object({ code: integer, message: string, data }, rest);
const page = (item: object, rest?: object) => object({ total: integer, items: list(item) }, rest);
const nullable = (schema: object) => ({ anyOf: [schema, { type: 'null' }] });

describe('names', () => {
  test.each([
    ['Result«Page«User»»', 'Page«User»', 'User'],
    ['Result<Page<User>>', 'Page<User>', 'User'],
    ['Result[Page[User]]', 'Page[User]', 'User'],
    ['ResultPageUser', 'PageUser', 'User'],
    ['a.b.ResultA.b.PageA.c.User', 'a.b.PageA.c.User', 'a.c.User'],
    ['ResultOfPageOfUser', 'PageOfUser', 'User'],
    ['Result_Page_User__', 'Page_User_', 'User'],
    ['web.Result-web_Page-model_User', 'web.Page-model_User', 'model.User'],
    [
      'A.Result`1[[A.Page`1[[B.User, B, Version=1.0.0.0]], A, Version=1.0.0.0]]',
      'A.Page`1[[B.User, B, Version=1.0.0.0]]',
      'B.User',
    ],
  ])('%s is Result<Page<User>>', (outer, inner, user) => {
    const { show } = resolve({ [user]: User, [inner]: page(ref(user)), [outer]: result(ref(inner)) });
    expect(show(outer)).toBe('Result<Page<User>>');
  });

  test.each([
    ['ResultLong', integer, 'Result<Long>'],
    ['ResultString_Summary', string, 'Result<String>'],
    ['ResultVoid', undefined, 'Result<Void>'],
    ['ResultObject', { type: 'object' }, 'Result<Object>'],
    ['ResultColor', { type: 'string', enum: ['RED'] }, 'Result<Color>'],
    ['ResultMapStringListUser', map(list(ref('User'))), 'Result<Map<String, List<User>>>'],
    ['ResultSummary', string, 'ResultSummary'],
    ['ResultReport', ref('User'), 'ResultReport'],
  ])('beside ResultUser, %s is read by its payload', (key, data, expected) => {
    expect(resolve({ User, ResultUser: result(ref('User')), [key]: result(data) }).show(key)).toBe(expected);
  });

  test("Pydantic's title is read through a nullable payload", () => {
    const { show } = resolve({
      app__models__User: { ...User, title: 'User' },
      A: result(nullable(list(ref('app__models__User'))), { title: 'Envelope[list[User]]' }),
      B: result(nullable(ref('app__models__User')), { title: 'Envelope[Union[User, NoneType]]' }),
    });
    expect(['A', 'B'].map(show)).toEqual(['Envelope<list<User>>', 'Envelope<User>']);
  });

  test.each([
    ['PairStringUser', 'PairUserTeam'],
    ['PairOfStringAndUser', 'PairOfUserAndTeam'],
    ['Pair«String,User»', 'Pair«User,Team»'],
    ['Pair_String_User_', 'Pair_User_Team_'],
    ['Pair`2[[System.String, Core],[User, App]]', 'Pair`2[[User, App],[Team, App]]'],
  ])('%s has two arguments', (one, two) => {
    const { show, instanceAt } = resolve({
      User,
      Team,
      [one]: object({ left: string, right: ref('User') }),
      [two]: object({ left: ref('User'), right: ref('Team') }),
    });
    expect([one, two].map(show)).toEqual(['Pair<String, User>', 'Pair<User, Team>']);
    expect(instanceAt(one).generic.parameters).toEqual([
      { name: 'K', properties: ['left'] },
      { name: 'V', properties: ['right'] },
    ]);
  });

  test('List belongs to the name of a container, and to the argument of an envelope', () => {
    const { show } = resolve({
      User,
      PagedListUser: page(ref('User')),
      ResultListUser: result(list(ref('User'))),
    });
    expect(['PagedListUser', 'ResultListUser'].map(show)).toEqual(['PagedList<User>', 'Result<List<User>>']);
  });

  test('an argument may be held through another instance or an inline object', () => {
    const { show } = resolve({
      User,
      PageUser: page(ref('User')),
      ListingUser: object({ list: ref('PageUser'), total: integer }),
      ReplyUser: result(object({ rows: list(ref('User')) })),
    });
    expect(['ListingUser', 'ReplyUser'].map(show)).toEqual(['Listing<User>', 'Reply<User>']);
  });

  test('a recursive generic passes its parameter to itself', () => {
    const tree = (key: string) => object({ value: ref(key), children: list(ref(`Tree${key}`)) });
    const { instanceAt } = resolve({ User, Team, TreeUser: tree('User'), TreeTeam: tree('Team') });
    expect(instanceAt('TreeUser').generic).toBe(instanceAt('TreeTeam').generic);
    expect(instanceAt('TreeUser').generic.parameters).toEqual([
      { name: 'T', properties: ['value', 'children'] },
    ]);
  });

  test("Swashbuckle's names are read from the end", () => {
    const closed = { additionalProperties: false };
    const reply = (data: object) => result({ ...data, nullable: true }, closed);
    const { show } = resolve({
      MT4User: { ...User, ...closed },
      UInt64ListApiResponse: reply(list({ type: 'integer', format: 'int64' })),
      Int32MT4UserListDictionaryApiResponse: reply(map(list(ref('MT4User')))),
    });
    expect(show('UInt64ListApiResponse')).toBe('ApiResponse<List<UInt64>>');
    expect(show('Int32MT4UserListDictionaryApiResponse')).toBe(
      'ApiResponse<Dictionary<Int32, List<MT4User>>>',
    );
  });

  test('a polymorphic argument keeps the name of its parent', () => {
    const [Admin, Guest] = [{ allOf: [ref('User')] }, { allOf: [ref('User')] }];
    const PageUser = page({ oneOf: [ref('Admin'), ref('Guest')] });
    expect(resolve({ User, Admin, Guest, PageUser }).show('PageUser')).toBe('Page<User>');
  });

  test('a field that happens to hold the argument is not a parameter', () => {
    const reply = (data: object) => object({ data, owner: ref('User') });
    const { instanceAt } = resolve({
      User,
      Team,
      ReplyUser: reply(ref('User')),
      ReplyTeam: reply(ref('Team')),
    });
    expect(instanceAt('ReplyUser').generic.parameters).toEqual([{ name: 'T', properties: ['data'] }]);
  });

  test('prose does not part two instances, and fields do', () => {
    const { instanceAt } = resolve({
      User,
      Team,
      'Page«User»': page(ref('User')),
      'Page«Team»': object({
        items: list(ref('Team')),
        total: { ...integer, description: 'Teams', example: 3 },
      }),
      'Page«string»': object({ items: list(string), cursor: string }),
    });
    expect(instanceAt('Page«Team»').generic).toBe(instanceAt('Page«User»').generic);
    expect(instanceAt('Page«string»').generic).not.toBe(instanceAt('Page«User»').generic);
  });
});

describe('look-alikes', () => {
  test.each<[string, object]>([
    [
      'a field named after its type',
      { Result: User, OrderResult: object({ result: ref('Result'), total: integer }) },
    ],
    ['requests', { CreateUser: object({ data: ref('User') }), CreateTeam: object({ data: ref('Team') }) }],
    [
      'names with one plain string',
      { FilterDate: object({ op: string }), FilterString: object({ op: string }) },
    ],
    ['inheritance', { AdminUser: { allOf: [ref('User'), object({ manager: ref('User') })] } }],
    ['a preposition', { Address: User, ProofOfAddress: object({ address: ref('Address') }) }],
    ['snake case', { user: User, paged_user: page(ref('user')) }],
    ['suffixes in a hand-written spec', { UserPage: page(ref('User')), TeamPage: page(ref('Team')) }],
  ])('%s: no generic', (_, schemas) => {
    expect(resolve({ User, Team, ...schemas }).instances.size).toBe(0);
  });

  test('a spec that spells generics with guillemets has none with a prefix', () => {
    const { show } = resolve({ User, 'Page«User»': page(ref('User')), ResultUser: result(ref('User')) });
    expect(show('ResultUser')).toBe('ResultUser');
  });
});

describe('inline allOf', () => {
  const schemas = {
    User,
    'web.Response': result({}),
    'web.PageResult': object({ list: {}, total: integer }),
  };
  const fill = (base: string, properties: object) => ({ allOf: [ref(base), object(properties)] });
  const show = (body: object) => {
    const { print, bodies } = resolve(schemas, {}, [body]);
    return print(bodies[0]!);
  };

  test('fills an envelope, a list and a nested container', () => {
    expect(show(fill('web.Response', { data: ref('User'), message: string }))).toBe('Response<User>');
    expect(show(fill('web.Response', { data: list(ref('User')) }))).toBe('Response<User[]>');
    expect(show(fill('web.Response', { data: fill('web.PageResult', { list: list(ref('User')) }) }))).toBe(
      'Response<PageResult<User>>',
    );
  });

  test('is inheritance when it adds fields', () => {
    const bodies = [
      fill('User', { data: string }),
      fill('web.Response', { data: ref('User'), trace: string }),
    ];
    expect(resolve(schemas, {}, bodies).instances.size).toBe(0);
  });
});

test('a $dynamicAnchor binds the $dynamicRef of a template', () => {
  const { show, instanceAt } = resolve({
    User,
    Page: page({ $dynamicRef: '#item' }, { $defs: { item: { $dynamicAnchor: 'item', not: {} } } }),
    Users: { ...ref('Page'), $defs: { item: { $dynamicAnchor: 'item', ...ref('User') } } },
  });
  const { generic } = instanceAt('Users');
  expect(show('Users')).toBe('Page<User>');
  expect(generic).toMatchObject({ base: 'Page', parameters: [{ name: 'T', properties: ['items'] }] });
  expect(generic.template.properties?.get('items')?.items?.ref).toBe('User');
});

test('a name keeps only as much namespace as sets it apart', () => {
  const keys = ['a.b.User', 'x.sales.Order', 'x.stock.Order', 'A.Outer+Inner', 'checkout.session'];
  const { names } = resolve(Object.fromEntries(keys.map((key) => [key, User])));
  expect([...names.values()]).toEqual(['User', 'sales.Order', 'stock.Order', 'Inner', 'checkout.session']);
});

test('dense cycles and very long names come to an end', () => {
  const count = 2000;
  const links = (index: number) =>
    Array.from({ length: 10 }, (_, step) => [`p${step}`, ref(`Node${(index + step) % count}User`)]);
  const nodes = Array.from({ length: count }, (_, index) => [
    `Node${index}User`,
    object(Object.fromEntries(links(index))),
  ]);
  const long = [
    'String'.repeat(60),
    'List'.repeat(90),
    'MapString'.repeat(30),
    'MapAObject'.repeat(8),
    'AOf'.repeat(9000),
    `${'A«'.repeat(600)}B${'»'.repeat(600)}`,
  ];
  const named = long.map((key) => [
    key,
    object({ a: string, b: string, c: list(list(map(string))), d: {}, e: map({ type: 'object' }) }),
  ]);
  const { show } = resolve({
    User,
    PageUser: page(ref('User')),
    ...Object.fromEntries([...nodes, ...named]),
  });
  expect(['PageUser', 'Node1User'].map(show)).toEqual(['Page<User>', 'Node1User']);
});
