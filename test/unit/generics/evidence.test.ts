import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EVIDENCE, OBJECTIONS, type EvidenceRule } from '../../../plugin/generics/evidence';
import { formatType } from '../../../plugin/model/type-expression';
import { readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';
import { integer, list, object, ref, string } from './print';

const closed = { additionalProperties: false };
const Kite = object({ colour: { ...string, nullable: true } }, closed);
const Spool = object({ metres: integer }, closed);
const status = { code: integer, message: string };

/** One schema for a kite and one for a spool. `*` in the name stands for either. */
const family = (name: string, fields: (argument: object, key: string) => object, rest?: object) =>
  Object.fromEntries(
    ['Kite', 'Spool'].map((key) => [name.replace('*', key), object(fields(ref(key), key), rest)]),
  );

interface Example {
  /** The operation returns the first. */
  schemas: object;
  generic: string;
  operation?: object;
}

function show({ schemas, operation }: Omit<Example, 'generic'>) {
  const [key] = Object.keys(schemas);
  const { operations, definitions } = readApi(
    specReturning(ref(key), { ...schemas, Kite, Spool }, operation),
  );
  return formatType(operations[0].responses[0].bodies[0].type, definitions);
}

function switchOff(rule: EvidenceRule) {
  const spy = vi.spyOn(rule, 'holds').mockReturnValue(false);
  onTestFinished(() => spy.mockRestore());
}

describe('evidence', () => {
  const examples: Record<keyof typeof EVIDENCE, Example> = {
    tuple: {
      schemas: { PairKiteSpool: object({ first: ref('Kite'), second: ref('Spool') }) },
      generic: 'Pair<Kite, Spool>',
    },
    wrapperWithPayload: {
      schemas: { EnvelopeKite: object({ data: ref('Kite') }) },
      generic: 'Envelope<Kite>',
    },
    wrapperWithVaguePayload: {
      schemas: { ReplyKite: object({ ...status, resultData: ref('Kite') }) },
      generic: 'Reply<Kite>',
    },
    wrapperOfScalar: { schemas: { ReplyLong: object({ ...status, data: integer }) }, generic: 'Reply<Long>' },
    wrapperWithSibling: { schemas: family('Reply*', (cargo) => ({ cargo })), generic: 'Reply<Kite>' },
    nestingWithSibling: {
      schemas: family('Tree*', (leaf, key) => ({ leaf, children: list(ref(`Tree${key}`)) })),
      generic: 'Tree<Kite>',
    },
    generatorWithSibling: {
      schemas: family('Stamped*', (value) => ({ at: string, value })),
      operation: { tags: ['kite-controller'] },
      generic: 'Stamped<Kite>',
    },
    otherGenericWithSibling: {
      schemas: {
        ...family('Tagged*', (subject) => ({ subject })),
        EnvelopeKite: object({ data: ref('Kite') }),
      },
      generic: 'Tagged<Kite>',
    },
  };

  test.each(Object.keys(EVIDENCE) as (keyof typeof EVIDENCE)[])('%s alone proves a generic', (name) => {
    const example = examples[name];
    expect(show(example)).toBe(example.generic);
    switchOff(EVIDENCE[name]);
    expect(show(example)).toBe(Object.keys(example.schemas)[0]);
  });
});

describe('objections', () => {
  const examples: Record<keyof typeof OBJECTIONS, Example> = {
    action: { schemas: family('Create*', (data) => ({ ...status, data })), generic: 'Create<Kite>' },
    lowerCase: { schemas: family('output*', (data) => ({ ...status, data })), generic: 'output<Kite>' },
    subclass: {
      schemas: {
        PageKite: { allOf: [ref('PageObject'), object({ items: list(ref('Kite')) })] },
        PageObject: object({ total: integer }),
      },
      generic: 'Page<Kite>',
    },
    ordinaryStart: {
      schemas: family('Paginated*', (item) => ({ total: integer, data: list(item) })),
      generic: 'Paginated<Kite>',
    },
    acronym: { schemas: family('UAV*', (data) => ({ total: integer, data })), generic: 'UAV<Kite>' },
    loneEntity: {
      schemas: { PageKite: object({ id: string, size: integer, content: ref('Kite') }) },
      generic: 'Page<Kite>',
    },
    loneOrdinaryField: {
      schemas: { EnvelopeResult: object({ result: ref('Result') }), Result: Kite },
      generic: 'Envelope<Result>',
    },
    loneOrdinaryEnding: {
      schemas: { KiteResponse: object({ ...status, data: ref('Kite') }, closed) },
      generic: 'Response<Kite>',
    },
  };

  test.each(Object.keys(OBJECTIONS) as (keyof typeof OBJECTIONS)[])('%s alone keeps a name flat', (name) => {
    const example = examples[name];
    expect(show(example)).toBe(Object.keys(example.schemas)[0]);
    switchOff(OBJECTIONS[name]);
    expect(show(example)).toBe(example.generic);
  });
});

describe('names that people wrote', () => {
  const reply = { ReplySpool: object({ ...status, data: ref('Spool') }) };
  const stats = { WindStats: Kite, RainStats: Spool };

  test.each<[string, object]>([
    ['siblings and no more', family('Tagged*', (subject) => ({ subject }))],
    ['siblings with a usual property', family('Widget*', (content) => ({ content }))],
    ['a wrapper word and a scalar', { ReplyMessage: object({ to: string, body: string }) }],
    [
      'a wrapper word and an entity',
      { ReplyMessage: object({ to: string, body: ref('Message') }), Message: string },
    ],
    ['an everyday wrapper word and one field', { ReturnKite: object({ data: ref('Kite') }) }],
    ['an everyday wrapper word and a list', { CollectionKite: object({ entries: list(ref('Kite')) }) }],
    ['Data and one field', { DataSource: object({ data: ref('Source') }), Source: Kite }],
    ['Api and one field', { ApiKey: object({ data: ref('Key') }), Key: Kite }],
    ['pages that hold one thing each', family('Page*', (content) => ({ content }))],
    ['an everyday wrapper word and siblings', family('Reply*', (body) => ({ to: string, body }))],
    [
      'filters of scalars that nest',
      {
        FilterString: object({ eq: string, and: list(ref('FilterString')) }),
        FilterInteger: object({ eq: integer, and: list(ref('FilterInteger')) }),
      },
    ],
    [
      'an action and its reply',
      { PlanTripResponse: object({ ...status, data: ref('Response') }), Response: Kite },
    ],
    ['closed siblings that end in Response', family('*Response', (data) => ({ data }), closed)],
    [
      'an entity with a status and a message',
      { KiteResource: object({ id: integer, status: string, message: string, body: ref('Kite') }, closed) },
    ],
    [
      'a field named after every argument, beside a true generic',
      {
        MastWindStats: object({ stats: ref('WindStats') }),
        MastRainStats: object({ stats: ref('RainStats') }),
        ...stats,
        ...reply,
      },
    ],
    [
      "a parent's id, beside a true generic",
      { ...family('Mast*', (load) => ({ mastId: string, load })), ...reply },
    ],
    [
      'an identity, beside a true generic',
      { ...family('Stored*', (thing) => ({ id: string, thing })), ...reply },
    ],
    ["TypeScript's mapped types", { Partial_Kite_: object({ content: { type: 'object' } }) }],
    [
      'an underscore and an inline object',
      { Reply_Success: object({ ...status, data: object({ a: string }) }) },
    ],
    [
      'a page of its own, not drf',
      { PaginatedKiteList: object({ total: integer, kites: list(ref('Kite')) }) },
    ],
    [
      'a page of its own, not dropshot',
      { KiteResultsPage: object({ page: integer, items: list(ref('Kite')) }) },
    ],
    ['a model with no links', { EntityModelKite: object({ colour: string }) }],
  ])('%s: flat', (_, schemas) => {
    expect(show({ schemas })).toBe(Object.keys(schemas)[0]);
  });

  test('closed objects do not show Swashbuckle where few are nullable and the replies are described', () => {
    const schemas = family(
      '*PagedResult',
      (item) => ({ total: integer, page: integer, items: list(item) }),
      closed,
    );
    const content = { 'application/json': { schema: ref('KitePagedResult') } };
    expect(show({ schemas })).toBe('PagedResult<Kite>');
    expect(show({ schemas, operation: { responses: { 200: { description: 'The kites.', content } } } })).toBe(
      'KitePagedResult',
    );
  });
});
