import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { renderDescription, summarize, toSafeUrl } from '../../../plugin/publish/text/descriptions';

const readText = (description: string) =>
  load(renderDescription(description) ?? '')
    .text()
    .trim();

test.each([
  ['Runs **now** on `a<b`.', '<p>Runs <strong>now</strong> on <code>a&lt;b</code>.</p>'],
  ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
  ['# Title', '<h3>Title</h3>'],
  ['Or {@code a*b*c}.', '<p>Or <code>a*b*c</code>.</p>'],
  ['Summary.\n\n    More of the docstring.', '<p>Summary.</p>\n<p>More of the docstring.</p>'],
])('%j renders as %s', (description, html) => {
  expect(renderDescription(description)).toBe(html);
});

test.each([
  ['A List<Order> or Map<String, Object>.', 'A List<Order> or Map<String, Object>.'],
  ['<p>A Pair<A, B> of List<Table> and Set<object>', 'A Pair<A, B> of List<Table> and Set<object>'],
  ['See {@link com.example.OrderService#find(long, int)}.', 'See OrderService.find(long, int).'],
  ['See {@link Order the order}.', 'See the order.'],
  ['{@code {"a": {"b": 1}}} by R&D', '{"a": {"b": 1}} by R&D'],
])('%j reads %j', (description, text) => {
  expect(readText(description)).toBe(text);
});

test.each([
  '<script>run()</script>',
  'a <SCRIPT >run()</SCRIPT >',
  '<img src="https://example.com/a.png" onerror="run()">',
  '<a href="javascript:run()">a</a>',
  '<a href=" jav&#x09;ascript:run()">a</a>',
  '<svg onload="run()"></svg>',
  '<iframe srcdoc="<script>run()</script>"></iframe>',
  '<p style="background:url(javascript:run())">a</p>',
  '<a href="data:text/html,run()">a</a>',
])('nothing is left to run of %s', (description) => {
  expect(renderDescription(description) ?? '').not.toContain('run()');
});

test('a Markdown link to a script is no link', () => {
  expect(renderDescription('[a](javascript:run())')).not.toContain('<a');
  expect(toSafeUrl('javascript:run()')).toBeUndefined();
});

test('a summary is the first paragraph as plain text, cut at a word', () => {
  expect(summarize(renderDescription('A **List<T>** & more.\n\nSecond.'))).toBe('A List<T> & more.');
  expect(summarize(renderDescription('word '.repeat(50)))).toBe(`${'word '.repeat(31).trim()}…`);
});
