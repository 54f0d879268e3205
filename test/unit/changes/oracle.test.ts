import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { compare, json, spec } from './compare';
import {
  createRandom,
  createSchema,
  createValue,
  editSchema,
  listSubschemas,
  NEW_FIELD,
  type Schema,
} from './random-schemas';

/** `ORACLE_RUNS=20000 ORACLE_SEED=1000` searches further. */
const RUNS = Number(process.env.ORACLE_RUNS ?? 150);
const FIRST_SEED = Number(process.env.ORACLE_SEED ?? 1);
const VALUES = 60;

const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, meta: false, code: { optimize: false } }),
);

type Accepts = (value: unknown) => boolean;

/** Every value that a server may read these texts as. */
function listReadings(texts: string[]): unknown[] {
  const read = (text: string) => [
    text,
    ...(/^(-?\d+(\.\d+)?|true|false)$/.test(text) ? [JSON.parse(text)] : []),
  ];
  const lists = texts.reduce<unknown[][]>(
    (all, text) => all.flatMap((list) => read(text).map((it) => [...list, it])),
    [[]],
  );
  return [...lists, ...(texts.length === 1 ? read(texts[0]) : [])];
}

const isText = (value: unknown) =>
  [value].flat().length > 0 && [value].flat().every((it) => typeof it !== 'object');
const toReadings = (value: unknown) => listReadings([value].flat().map(String));

function dropNewField(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (key, member) => (key === NEW_FIELD ? undefined : member)));
}

/** Whether a schema with a closed object has gained a field. */
function gainsField(before: Schema, after: Schema) {
  const count = (schema: Schema) =>
    listSubschemas(schema).flatMap((it) => Object.keys(it.properties ?? {})).length;
  return JSON.stringify(before).includes('Properties":false') && count(after) > count(before);
}

interface Carrier {
  create: (random: ReturnType<typeof createRandom>) => [Schema, Schema];
  write: (schema: Schema) => object;
  /** Whether the value shows that the edit breaks a client. */
  isBroken: (value: never, before: Accepts, after: Accepts) => boolean;
  isReply?: boolean;
}

const createJson: Carrier['create'] = (random) => {
  const schema = createSchema(random, 2);
  return [schema, editSchema(schema, random, 1)];
};
const createText = (random: ReturnType<typeof createRandom>) =>
  random.below(4) === 0 ? { type: 'array', items: createSchema(random, 0) } : createSchema(random, 0);
const isRefused = (readings: unknown[], sent: unknown, before: Accepts, after: Accepts) =>
  before(sent) && !readings.some((it) => after(it));

const CARRIERS: Record<string, Carrier> = {
  'a JSON request': {
    create: createJson,
    write: (schema) => ({ requestBody: json(schema) }),
    isBroken: (value, before, after) => before(value) && !after(value),
  },
  'a JSON reply': {
    create: createJson,
    write: (schema) => ({ responses: { 200: json(schema) } }),
    // A reply may always gain a field.
    isBroken: (value, before, after) =>
      after(value) && !before(value) && !before(dropNewField(value)) && after(dropNewField(value)),
    isReply: true,
  },
  'a query parameter': {
    create(random) {
      const schema = createText(random);
      return [schema, editSchema(schema, random, 0)];
    },
    write: (schema) => ({ parameters: [{ name: 'q', in: 'query', schema }] }),
    isBroken: (value, before, after) => isText(value) && isRefused(toReadings(value), value, before, after),
  },
  'a form': {
    create(random) {
      const schema = { type: 'object', properties: { a: createText(random) } };
      return [schema, editSchema(schema, random, 0, true)];
    },
    write: (schema) => ({ requestBody: { content: { 'application/x-www-form-urlencoded': { schema } } } }),
    isBroken: (value: { a: unknown }, before, after) =>
      value.a !== undefined &&
      isText(value.a) &&
      isRefused(
        toReadings(value.a).map((a) => ({ a })),
        value,
        before,
        after,
      ),
  },
};

/** The spec, with some of the subschemas moved to names of their own. */
function writeSpec(schema: Schema, { write }: Carrier, random: ReturnType<typeof createRandom>) {
  const [copy, schemas] = [structuredClone(schema), {} as Record<string, Schema>];
  listSubschemas(copy).forEach((part, index) => {
    if (random.below(3) > 0) return;
    schemas[`Part${index}`] = { ...part };
    Object.keys(part).forEach((key) => delete part[key]);
    Object.assign(part, ref(`Part${index}`));
  });
  return spec({ '/a': { post: write(copy) } }, schemas);
}

test.each(Object.entries(CARRIERS))(
  'an edit to %s that Ajv shows to break a client is never safe',
  (_name, carrier) => {
    const missed: string[] = [];
    let breaks = 0;
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      const random = createRandom(seed);
      const pair = carrier.create(random);
      const [before, after] = seed % 2 ? pair : pair.toReversed();
      // Ajv's own code can throw where these meet.
      if (['unevaluatedProperties', 'patternProperties'].every((it) => JSON.stringify(pair).includes(it)))
        continue;
      const [acceptedBefore, acceptedAfter] = [before, after].map((schema) => ajv.compile(schema));
      ajv.removeSchema();
      const values = Array.from({ length: VALUES }, () =>
        createValue(carrier.isReply ? after : before, random),
      );
      const witness = values.find((value) => carrier.isBroken(value as never, acceptedBefore, acceptedAfter));
      if (witness === undefined || (carrier.isReply && gainsField(before, after))) continue;
      breaks++;
      const changes = compare(writeSpec(before, carrier, random), writeSpec(after, carrier, random));
      if (changes.every(({ level }) => level === 'safe'))
        missed.push(JSON.stringify({ seed, before, after, witness }));
    }
    expect(missed).toEqual([]);
    expect(breaks).toBeGreaterThan(RUNS / 10);
  },
  RUNS * 200,
);
