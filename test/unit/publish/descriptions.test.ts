import { load } from 'cheerio';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderDescription, summarize, toPlainText } from '../../../plugin/publish/text/descriptions';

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
  ['Summary.\n\n    Args:\n        a: b', '<p>Summary.</p>\n<p>Args:\na: b</p>'],
  ['Run it.\n\n    GET /a', '<p>Run it.</p>\n<pre tabindex="0"><code>GET /a\n</code></pre>'],
  ['### A\n##### B\n### C', '<h3>A</h3>\n<h4>B</h4>\n<h3>C</h3>'],
  [
    '<p>**A** `List<T>` a*b*c <code>`d`</code>',
    '<p><strong>A</strong> <code>List&lt;T&gt;</code> a*b*c <code>`d`</code></p>',
  ],
  ['<li>a</div><li>b', '<ul><li>a</li><li>b</li></ul>'],
  ['<p class="navbar" style="color:red">a', '<p>a</p>'],
  [
    '[a](HTTPS://example.com/?a=1&b=2)',
    '<p><a href="https://example.com/?a=1&amp;b=2" rel="noopener noreferrer">a</a></p>',
  ],
])('%j renders as %s', (description, html) => {
  expect(renderDescription(description)).toBe(html);
});

test.each([
  ['A List<Order> or Map<String, Object>.', 'A List<Order> or Map<String, Object>.'],
  ['<p>A Pair<A, B> of List<Table> and Set<object>', 'A Pair<A, B> of List<Table> and Set<object>'],
  ['See {@link com.example.OrderService#find(long, int)}.', 'See OrderService.find(long, int).'],
  ['Send Bearer <token> with a List<String>.', 'Send Bearer <token> with a List<String>.'],
  ['<p>A List<? extends Order> in <dir>/<file>', 'A List<? extends Order> in <dir>/<file>'],
  ['At <nobr>10 MB</nobr> or <Icon name="up" />less.', 'At 10 MB or less.'],
  ['A List<Message>. <Message warning>Hot</Message>', 'A List<Message>. Hot'],
  ['<Message warning>\nIt is _hot_.\n</Message>', 'It is hot.'],
  ['A <token>, as in `</token>`.', 'A <token>, as in </token>.'],
  ['<title>A <b>b</b></title>', 'A b'],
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
  '<a href="data:image/svg+xml,run()">a</a>',
  '<a href="javascript&colon;run()">a</a>',
  '<a href="&amp;#106;avascript:run()">a</a>',
  '<a href="java\tscript:run()">a</a>',
  '<a title=\'" onclick="run()\' href="javascript:a">a</a>',
  '<table><tr><td style="text-align:left;background:url(run())">a',
  '[a][b]\n\n[b]: javascript:run()',
])('nothing is left to run of %s', (description) => {
  expect(renderDescription(description) ?? '').not.toContain('run()');
});

test('a Markdown link to a script is no link', () => {
  expect(renderDescription('[a](javascript:run())')).not.toContain('<a');
});

test('a summary is the first paragraph as plain text, cut at a word', () => {
  expect(summarize(renderDescription('A **List<T>** & more.\n\nSecond.'))).toBe('A List<T> & more.');
  expect(summarize(renderDescription('word '.repeat(50)))).toBe(`${'word '.repeat(31).trim()}…`);
});

test.each([
  [':::tip\nA\n:::', '.alert--success', 'tip A'],
  [':::danger Hot *now*\n\nA\n\n:::\nB', '.alert--danger', 'Hot now A'],
  ['::::note\nA\n:::warning\nB\n:::\n::::', '.alert--secondary > .alert--warning', 'warning B'],
  ['A\n:::info\nB', '.alert--info', 'info B'],
  ['> [!WARNING]\n> A', '.alert--warning', 'WARNING A'],
  ['```\n:::note\n```', 'pre', ':::note'],
])('%j has a %s that reads %j', (description, selector, text) => {
  expect(toPlainText(load(renderDescription(description))(selector).html())).toBe(text);
});

test('no run of tags reaches outside its description', () => {
  const names = 'div p li ul dd table tr td a b h2 details summary pre blockquote span'.split(' ');
  const piece = fc.constantFrom('x', '\n\n', ...names.flatMap((name) => [`<${name}>`, `</${name}>`]));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const html = renderDescription(pieces.join('')) ?? '';
      const $ = load(`<ul><li id="row"><div id="prose">${html}</div><hr id="next"></li></ul>`);
      expect(
        $('#row')
          .contents()
          .toArray()
          .map((node) => $(node).attr('id')),
      ).toEqual(['prose', 'next']);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('a stray item gets a list, and a block of code keeps its language', () => {
  expect(renderDescription('<dt>a<dd>b')).toBe('<dl><dt>a</dt><dd>b</dd></dl>');
  expect(renderDescription('```mermaid\na\n```')).toContain('<code class="language-mermaid">');
});

test('HTML that nests without end keeps its text', () => {
  expect(renderDescription('<div>a'.repeat(20_000)).replaceAll(' ', '')).toBe('a'.repeat(20_000));
});
