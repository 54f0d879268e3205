import { stripVTControlCharacters } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { reportDiagnostics } from '../../../plugin/pipeline/log';
import { fillOptions } from '../../support/documents';

afterEach(() => vi.restoreAllMocks());

function print(severities: string[], options = {}): string {
  const lines: string[] = [];
  for (const level of ['info', 'warn', 'error'] as const)
    vi.spyOn(console, level).mockImplementation((line) => lines.push(line));
  const diagnostics = severities.map((severity, index) => ({
    severity,
    file: 'a.yaml',
    line: index + 1,
    message: 'Look.',
  }));
  reportDiagnostics(diagnostics, fillOptions(options));
  return stripVTControlCharacters(lines.join('\n'));
}

test('every warning is printed at the start of a line, but only three of many hints', () => {
  const output = print([...Array(50).fill('hint'), ...Array(5).fill('warning')]);
  expect(output.match(/^a\.yaml:\d+ {2}warning/gm)).toHaveLength(5);
  expect(output.match(/^a\.yaml:\d+ {2}hint/gm)).toHaveLength(3);
  expect(output).toContain('The first 3 of 50 hints. "npx openapi-generics check" prints them all.');
});

test("onWarnings: 'ignore' leaves only the errors", () => {
  expect(print(['hint', 'warning', 'error'], { onWarnings: 'ignore' })).toBe(
    '[ERROR] [openapi-generics] 1 error:\na.yaml:3  error  Look.',
  );
});
