import { readFileSync } from 'node:fs';
import { load } from 'cheerio';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { writeCodeBlock, writeProse } from '../../../plugin/publish/markdown/prose';
import { renderDescription } from '../../../plugin/publish/text/descriptions';
import { publishLlmsText } from '../../../plugin/publish/markdown/llms';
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
  ':::note\n\nKeep `<p>` and `[a](/b)`.\n\n:::',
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
  ['<img src=x onerror=run()>', '![](x)'],
  ['> [!TIP]\n> Go.', ':::tip\n\nGo.\n\n:::'],
  ['<table><tr><th>a<th>b<tr><td>1<td>2</table>', '| a | b |\n| - | - |\n| 1 | 2 |'],
  ['<b>注意：</b>请', '<b>注意：</b>请'],
  ['A<script>run()</script> [b](javascript:run()).', 'A b.'],
])('%j is %j in a twin', (description, text) => {
  expect(writeProse(renderDescription(description))).toBe(text);
});

const reader = new MarkdownIt({ html: true });
reader.validateLink = () => true;

test('a twin reads as its page does, and has no element that the page lacks', () => {
  const tags = 'p b i a code pre ul ol li table tr td blockquote h2 details summary kbd span nobr'.split(' ');
  const marks = [
    ...'`*_[]()<>!#|\\&-+=~ \n',
    '```',
    '\n\n',
    '1. ',
    'word',
    '&lt;img src=x&gt;',
    '&#13;',
    '<br>',
  ];
  const piece = fc.constantFrom(
    ...marks,
    '<a href="/b c)">',
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  );
  const read = (html = '') => {
    const $ = load(html);
    return {
      text: $.text().replace(/\s/g, ''),
      images: $('img').length,
      links: $('a[href]:not(:empty)').length,
    };
  };
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (pieces) => {
      const html = renderDescription(pieces.join(''));
      const [page, twin] = [read(html), read(reader.render(writeProse(html)))];
      expect(twin.text).toBe(page.text);
      expect(twin.images).toBe(page.images);
      expect(twin.links).toBeLessThanOrEqual(page.links);
    }),
    { seed: 1, numRuns: 500 },
  );
});

function fillSpec(text: string, description: string) {
  const described = { description, title: text };
  const schema = {
    ...described,
    required: [text],
    dependentRequired: { [text]: ['kind'] },
    propertyNames: { description },
    properties: {
      [text]: {
        ...described,
        type: 'string',
        format: text,
        default: text,
        examples: [text, `${text}\r${text}`],
      },
      kind: {
        enum: [text, 'b'],
        'x-enum-varnames': [text, 'B'],
        'x-enum-descriptions': [description, description],
      },
      pick: { oneOf: [{ const: text, ...described }, { $ref: '#/components/schemas/Pot' }] },
    },
  };
  const examples = { [text]: { summary: text, description, value: text } };
  const externalDocs = { url: `javascript:${text}`, description };
  const servers = [
    { url: `/{a}`, name: text, description, variables: { a: { default: text, description } } },
  ];
  const links = { [text]: { operationId: text, description, parameters: { [text]: text } } };
  const responses = { 200: { description, links, content: { 'application/json': { schema, examples } } } };
  const encoding = { kind: { contentType: text }, other: { contentType: text } };
  const operation = {
    summary: text,
    description,
    tags: [text, 'b'],
    'x-badges': [{ name: text }],
    'x-sunset': text,
    'x-codeSamples': [{ lang: text, label: text, source: text }],
    security: [{ [text]: [text] }],
    parameters: [{ name: text, in: 'query', description, schema: { type: 'string' }, examples }],
    requestBody: { description, content: { 'multipart/form-data': { schema, encoding } } },
    responses,
    externalDocs,
  };
  const flows = { clientCredentials: { tokenUrl: text, scopes: { [text]: text } } };
  return {
    info: {
      title: text,
      version: text,
      description,
      contact: { name: text },
      license: { name: text, url: text },
    },
    servers,
    tags: [{ name: text, description, externalDocs }],
    paths: {
      [`/${text}`]: { post: { ...operation, callbacks: { [text]: { [text]: { post: operation } } } } },
    },
    components: {
      schemas: { Pot: schema, [text]: schema },
      securitySchemes: { [text]: { type: 'oauth2', description, flows }, b: { type: 'http', scheme: text } },
    },
  };
}

test.each(['<video src=x onerror=zq()>', '[a](javascript:zq())', 'a\n\n# <video>', '`\r\r<video>'])(
  'wherever a spec has %j, it stays text in the twins and llms.txt',
  (text) => {
    for (const description of [text, `~~~\n\n${text}\n~~~`, `a\n\n    ${text}`]) {
      const { context, files } = publishSpec(fillSpec(text, description));
      const site = { siteDir: '.', siteConfig: { title: 'Site', url: '', staticDirectories: [] } };
      const written = [...files, ...publishLlmsText(site, [context]).files];
      for (const file of written.filter(({ path }) => /\.(md|txt)$/.test(path))) {
        const $ = load(reader.render(file.print()));
        expect($('video, [href^="javascript:"]').length, file.print()).toBe(0);
        expect($('h1').length, file.print()).toBe(1);
      }
    }
  },
);
