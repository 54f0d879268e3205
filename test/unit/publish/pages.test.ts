import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { OperationPage, TypePage, UsagePage } from '../../../plugin/publish/page-data';
import { buildProblemsPage, getProblemAnchor } from '../../../plugin/publish/pages/problems';
import { ROW_BUDGET } from '../../../plugin/publish/pages/values';
import { publishSpec } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { arbitraryGraph } from '../../support/schema-graphs';

const readCase = (name: string) => readFileSync(`test/fixtures/cases/${name}.yaml`, 'utf8');
const print = (label) => label.map((piece) => piece.text ?? piece).join('');
const listRows = (value) =>
  [...(value.fields ?? []), ...(value.variants?.options ?? [])].flatMap((row) => [row, ...listRows(row)]);
const getPayload = (schemas) =>
  publishSpec(specReturning(ref('T0'), schemas))
    .getPage<OperationPage>('read')
    .responses[0].bodies[0].sections.at(-1);

function linkSchemas(count: number, listTargets: (index: number) => number[]) {
  const defineLinks = (index) => listTargets(index).map((target, n) => [`link${n}`, ref(`T${target}`)]);
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `T${index}`,
      { properties: { id: { type: 'integer' }, ...Object.fromEntries(defineLinks(index)) } },
    ]),
  );
}

test('a wrapped page is laid out as envelope, meta, page and payload', () => {
  const { getPage } = publishSpec(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'));
  const { returns, responses } = getPage<OperationPage>('get-customers');
  expect(print(returns.type)).toBe('ServiceResponse<Page<CustomerDto>>');
  expect(responses[0].bodies[0].sections.map(({ role, type, path }) => [role, print(type), path])).toEqual([
    ['envelope', 'ServiceResponse<T>', ''],
    ['meta', 'Meta', 'meta'],
    ['page', 'Page<T>', 'data'],
    ['payload', 'CustomerDto', 'data.content[]'],
  ]);
});

test('a page repeats neither a reason phrase nor the name of a group', () => {
  const spec = {
    ...specReturning({}, {}, { tags: ['Books'] }),
    'x-tagGroups': [{ name: 'Books', tags: ['Books'] }],
  };
  const { breadcrumbs, responses } = publishSpec(spec).getPage<OperationPage>('read');
  expect(breadcrumbs.map(({ label }) => label)).toEqual(['Test', 'Books']);
  expect(responses[0]).toMatchObject({ reason: 'OK', description: undefined });
});

describe('the row budget', () => {
  test('a type that holds itself ends in a link', () => {
    expect(getPayload(linkSchemas(1, () => [0])).fields[1].continued).toEqual({
      reason: 'recursive',
      href: '/api/spec/types/t0',
    });
  });

  test('types that lead back to each other are followed one step', () => {
    const rows = listRows(
      getPayload(linkSchemas(50, (index) => [1, 2, 5].map((step) => (index + step) % 50))),
    );
    expect(rows).toHaveLength(4 + 3 * 4);
  });

  test('a wide tree is cut at the budget, nearest rows first', () => {
    const payload = getPayload(linkSchemas(10, (index) => (index < 9 ? Array(9).fill(index + 1) : [])));
    expect(listRows(payload).length).toBeLessThanOrEqual(ROW_BUDGET);
    expect(payload.fields.slice(1).map(({ fields }) => fields.length)).toEqual(Array(9).fill(10));
    expect(listRows(payload).at(-1).continued.reason).toBe('budget');
  });

  // Zipping the clients takes half of a run, and the rows do not depend on them.
  test.each([
    { numRuns: 25, options: { languages: ['curl'] } },
    { numRuns: 3, options: {} },
  ])(
    'any schema graph ends within the budgets, with a link to every field: $options',
    ({ numRuns, options }) => {
      fc.assert(
        fc.property(arbitraryGraph({ satisfiable: false }), (schemas) => {
          const { routes, files } = publishSpec(specReturning(ref('T0'), schemas), options);
          // Inline objects have no page to link to, so each is shown once whatever the budget.
          const ceiling = ROW_BUDGET + JSON.stringify(schemas).split('{').length;
          for (const page of routes.map((route) => route.buildPage() as Partial<TypePage & OperationPage>)) {
            const roots = page.value ? [page.value] : (page.responses?.[0].bodies[0].sections ?? []);
            const anchors = roots.flatMap(listRows).map(({ anchor }) => anchor);
            expect(anchors.length).toBeLessThanOrEqual(ceiling);
            expect(new Set(anchors).size).toBe(anchors.length);
          }
          for (const file of files) expect(file.print().length).toBeLessThan(1_000_000);
        }),
        { seed: 31, numRuns },
      );
    },
  );
});

describe('type pages', () => {
  const { context, routes, getPage } = publishSpec(readCase('plain-envelope'));

  test('a generic has one page, which lists its instances', () => {
    const page = getPage<TypePage>('types', 'result');
    expect(page.title).toBe('Result<T>');
    expect(page.instances.map(({ type }) => print(type))).toEqual([
      'Result<List<UserDto>>',
      'Result<Long>',
      'Result<UserDto>',
      'Result<Void>',
    ]);
    expect(routes.map(({ path }) => path).filter((path) => path.includes('/types/result'))).toEqual([
      '/api/spec/types/result',
      '/api/spec/types/result-sheet',
    ]);
  });

  test('a type lists the operations that use it as an argument', () => {
    expect(getPage<TypePage>('types', 'user-dto').operations.map(({ path }) => path)).toEqual([
      '/users',
      '/users/{id}',
    ]);
  });

  test('"Use this API" shows how to declare an inferred generic, in the preview only', () => {
    expect(getPage<UsagePage>('use').declaration).toBeUndefined();
    context.site.isPreview = true;
    expect(getPage<UsagePage>('use').declaration).toMatch(
      /ResultListUserDto:\s+x-api-wrapper: true\s+x-api-wrapper-datatype: ListUserDto/,
    );
  });
});

test("an API's guide links override the site's, one by one", () => {
  const options = {
    guides: { server: '/docs/server' },
    apis: { spec: { guides: { client: 'https://example.com/client' } } },
  };
  expect(publishSpec(specReturning({}), options).getPage<OperationPage>('read').guides).toEqual({
    server: '/docs/server',
    client: 'https://example.com/client',
    errors: '/api/guides/errors',
  });
});

test('an OAuth flow is named as OAuth names it', () => {
  const flow = { authorizationUrl: '/authorize', tokenUrl: '/token', scopes: {} };
  const flows = { implicit: flow, password: flow, clientCredentials: flow, authorizationCode: flow };
  const { getPage } = publishSpec({
    ...specReturning({ type: 'string' }),
    components: { securitySchemes: { login: { type: 'oauth2', flows } } },
  });
  expect(getPage<UsagePage>('use').security[0].flows.map(({ kind }) => kind)).toEqual([
    'Implicit',
    'Password',
    'Client credentials',
    'Authorization code',
  ]);
});

describe('the problem catalogue', () => {
  test('each code has its statuses and operations, and the tab links to it', () => {
    const { context, getPage } = publishSpec(readCase('one-status-many-bodies'));
    expect(buildProblemsPage([context]).problems[0]).toMatchObject({
      name: 'ACCOUNT_FROZEN',
      anchor: 'ACCOUNT_FROZEN',
      types: ['urn:problem:frozen'],
      statuses: ['409'],
      apis: [{ operations: [{ href: '/api/spec/create-transfer' }] }],
    });
    expect(getPage<OperationPage>('create-transfer').responses[1].problems[1].href).toBe(
      '/api/problems#ACCOUNT_FROZEN',
    );
  });

  test('no two names share an anchor', () => {
    const names = ['a b', 'a_b', 'a-b', 'A_B', 'a~20~b', '无权', '无效'];
    expect(new Set(names.map(getProblemAnchor)).size).toBe(names.length);
  });
});

test("an error type's own page has its error in the example", () => {
  const Failure = { properties: { error: { type: 'string', example: 'No such kite' } } };
  const { getPage } = publishSpec(specReturning(ref('Failure'), { Failure }));
  expect(JSON.stringify(getPage<TypePage>('types', 'failure').example)).toContain('No such kite');
});
