import path from 'node:path';
import { expect, test } from 'vitest';
import { buildApi } from '../../../plugin/model';
import { formatType } from '../../../plugin/model/type-expression';
import { getApiSettings } from '../../../plugin/options';
import { readApi } from '../../support/apis';
import { CASES, readCases } from '../../support/case-headers';
import { fillOptions, readSpec } from '../../support/documents';

const generics = ['generics', 'more-generics'].flatMap((folder) => readCases(path.join(CASES, folder)));

const listPromises = (kind: string, cases = generics) =>
  cases.flatMap((each) => each.listPromises(kind).map((promise) => ({ ...promise, text: each.text })));

test.each(listPromises('type', [...readCases(), ...generics]))(
  '$name: $subject is $strings',
  ({ text, subject, strings }) => {
    const [method, route, status] = subject.split(' ');
    const { operations, definitions } = readApi(text);
    const operation = operations.find((each) => each.method === method && each.path === route)!;
    const { type } = operation.responses.find((each) => each.status === status)!.bodies[0];
    expect(formatType(type, definitions)).toBe(strings.join(' | '));
  },
);

test.each(generics)('$name suggests what its header says, and nothing else', ({ text, listPromises }) => {
  expect(readApi(text).suggestions.map(({ define }) => define.name)).toEqual(
    listPromises('suggests').flatMap(({ strings }) => strings),
  );
});

test.each(generics)('$name has a hint only if its header says so', ({ text, listPromises }) => {
  const { diagnostics } = buildApi(readSpec(text), getApiSettings(fillOptions(), 'spec'));
  expect(diagnostics).toMatchObject(
    listPromises('warns').map(({ strings }) => ({
      severity: 'hint',
      message: expect.stringContaining(strings[0]),
    })),
  );
});
