import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeCodeBlock, writeProse } from '../../../plugin/publish/markdown/prose';
import { renderDescription } from '../../../plugin/publish/text/descriptions';
import { publishSpec } from '../../support/apis';

const { files } = publishSpec(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'), { languages: [] });
const readTwin = (path: string) => files.find((file) => file.path === path).print();

test("an operation's twin keeps its generics, sections and problems", async () => {
  await expect(readTwin('api/spec/get-customers.md')).toMatchFileSnapshot(
    '../../fixtures/expected/get-customers.md',
  );
});

test("a generic's twin lists its instances and the operations that use it", () => {
  const twin = readTwin('api/spec/types/page.md');
  expect(twin).toContain('# `Page<T>`\n\n- `content`: `T[]`');
  expect(twin).toContain('## Instances\n\n- `Page<CustomerDto>`');
  expect(twin).toContain('[Get customers](/api/spec/get-customers.md)');
});

test('a description comes back as the Markdown that it was', () => {
  const description = 'See **this** `List<T>` and [that](https://example.com/?a=1&b=2).\n\n- one\n- two';
  expect(writeProse(renderDescription(description))).toBe(description);
});

test('a fence is longer than any run of backticks inside it', () => {
  expect(writeCodeBlock('text', '```')).toBe('````text\n```\n````');
});

test.each([
  '1. one\n2. two\n   - inner',
  '| a | b |\n| - | -: |\n| 1 | `x\\|y` |',
  '![A plan](https://example.com/a.png "Title")',
  '```html\n<p># [a](/b)</p>\n```',
  ':::note\nKeep `<p>` and `[a](/b)`.\n:::',
])('%j is the same in a twin', (description) => {
  expect(writeProse(renderDescription(description, { resolve: (url) => url.match(/^https.*/)?.[0] }))).toBe(
    description,
  );
});

test.each([
  ['Top\n===\n\n## Next', '### Top\n\n#### Next'],
  [
    '<p>See <a href="https://example.com">it</a>.</p><p>Use <code>a&lt;b</code>.</p>',
    'See [it](https://example.com).\n\nUse `a<b`.',
  ],
  ['A List<Order> of {@code a*b}.', 'A List\\<Order> of `a*b`.'],
  ['A<script>run()</script> [b](javascript:run()).', 'A b.'],
])('%j is %j in a twin', (description, text) => {
  expect(writeProse(renderDescription(description))).toBe(text);
});
