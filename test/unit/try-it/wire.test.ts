/** "Try it" against the servers and bodies that every language's client code is held to. */
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { findPageStep, turnPage } from '../../../plugin/theme/OpenApi/TryIt/reply/paging';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { buildRequest } from '../../../plugin/theme/OpenApi/TryIt/request/build';
import { writeCurl } from '../../../plugin/theme/OpenApi/TryIt/request/curl';
import { startDraft, type RequestDraft } from '../../../plugin/theme/OpenApi/TryIt/request/draft';
import { readPath, startReading } from '../../../plugin/model/paging/next-page';
import { ERROR_BODIES } from '../../clients/wire/error-bodies';
import { NAMES, PAGING_SPEC, PAGING_STYLES, servePages } from '../../clients/wire/paging-styles';
import { readApi } from '../../support/apis';
import { CASES, readCases } from '../../support/case-headers';
import { readForms, readOperationForm } from './forms';

const SERVER = 'http://api.test';
const KEYS = [
  { in: 'header', name: 'X-Key', value: 'one' },
  { in: 'query', name: 'key', value: 'two' },
] as const;
const getPagingForm = readForms(PAGING_SPEC);

test.each(PAGING_STYLES.map((style, index) => ({ ...style, index })))(
  'Next page leads through $name',
  async (style) => {
    const form = getPagingForm(`/list${style.index}`);
    const names: string[] = [];
    let requests = 0;
    for (let draft: RequestDraft | undefined = startDraft(form); draft && requests++ < 9;) {
      const { url, shownUrl, init } = buildRequest(form, draft, SERVER, [...KEYS]);
      expect(shownUrl).not.toContain('two');
      const headers = { host: 'api.test', ...Object.fromEntries(new Headers(init.headers)) };
      const served = servePages(style)({ rawUrl: url.slice(SERVER.length), headers });
      expect(served.status).toBe(200);
      const response = new Response(served.body, {
        headers: { 'content-type': served.type!, ...served.headers },
      });
      names.push(
        ...(readPath(JSON.parse(served.body!), form.paging!.itemsPath) ?? []).map(({ name }) => name),
      );
      const step = findPageStep(form, draft, shownUrl, await readReply(response));
      draft = step.next && turnPage(form, draft, step);
    }
    expect([[...new Set(names)], requests]).toEqual([NAMES, style.requests ?? 3]);
  },
);

test('a link to another origin gets no credentials', () => {
  const form = getPagingForm('/list0');
  const page = { ...startReading(form.paging!), link: 'http://other.test/list?page=2' };
  const { url, init } = buildRequest(form, { ...startDraft(form), page }, SERVER, [...KEYS]);
  expect([url, [...new Headers(init.headers).keys()]]).toEqual([page.link, ['accept']]);
});

test('a redirect is followed only by a GET with no credentials in its headers', () => {
  const getRule = (method: string, keys = [], operation = {}) => {
    const form = readOperationForm(operation, { method });
    return buildRequest(form, startDraft(form), SERVER, keys).init.redirect;
  };
  const documented = { responses: { 302: { description: 'Moved' } } };
  expect([
    getRule('get'),
    getRule('get', [KEYS[0]]),
    getRule('post'),
    getRule('get', [], documented),
  ]).toEqual(['follow', 'manual', 'manual', 'manual']);
});

test.each(ERROR_BODIES.filter(({ body }) => typeof body === 'object'))(
  'the reason of $name is shown',
  async ({ status, body, message }) => {
    const reply = await readReply(Response.json(body, { status }));
    const { title, detail, items } = interpretReply(readOperationForm({}), reply).problem!;
    const [headline, ...lines] = message.split('\n');
    expect(items.map((item) => `  ${item.field ? `${item.field}: ` : ''}${item.message}`)).toEqual(
      lines.filter((line) => line.startsWith(' ')),
    );
    expect(headline).toContain(title ?? detail ?? String(status));
  },
);

test.each([
  [
    'text/event-stream',
    ': hi\r\nevent: ping\ndata: 1\n\nevent: add\ndata: é\ndata: b\r\n\r\ndata: [DONE]\n\ndata: late\n\n',
    [{ event: 'add', data: 'é\nb' }],
  ],
  ['text/event-stream', 'data: a\rdata: b\r\r', [{ data: 'a\nb' }]],
  ['application/x-ndjson', '{"a":"é"}\n\n\u001e2', [{ data: '{"a":"é"}' }, { data: '2' }]],
])('%s gives its items while they arrive, a byte at a time', async (type, text, items) => {
  const bytes = [...new TextEncoder().encode(text)].map((byte) => Uint8Array.of(byte));
  const counts = new Set();
  const response = new Response(ReadableStream.from(bytes), { headers: { 'content-type': type } });
  const reply = await readReply(response, ({ content }) => counts.add(content.count));
  expect([reply.content.items, [...counts]]).toEqual([items, [0, 1]]);
});

describe('the request of a case', () => {
  const promises = readCases(path.join(CASES, 'requests')).flatMap(({ name, text, listPromises }) =>
    ['sends', 'omits'].flatMap((kind) => listPromises(kind).map((it) => ({ ...it, name, text, kind }))),
  );
  const chooseFiles = (form: TryItData): RequestDraft['bodies'] =>
    startDraft(form).bodies.map((entries, body) =>
      entries.map((entry, index) =>
        /^file/.test(form.bodies[body].inputs?.[index].editor) ? [new File(['Sample'], 'sample')] : entry,
      ),
    );

  test.each(promises)('$name: $subject $kind $strings', async ({ text, subject, kind, strings }) => {
    const { slug } = readApi(text).operations.find((it) => `${it.method} ${it.path}` === subject)!;
    const form = readForms(text)(`/${slug}`);
    const { url, init } = buildRequest(form, { ...startDraft(form), bodies: chooseFiles(form) }, SERVER, []);
    const sent = [
      url,
      ...init.headers.map((header) => header.join(': ')),
      await new Response(init.body).text(),
    ].join('\n');
    // A page cannot set a cookie, and says so instead.
    const sendable = strings.filter((it) => !form.unsendable.cookies.some((name) => it.includes(`${name}=`)));
    expect(sendable.filter((it) => sent.includes(it))).toEqual(kind === 'sends' ? sendable : []);
  });
});

test('curl gets each part with its type, and each secret from a variable', () => {
  const properties = {
    scan: { type: 'string', format: 'binary' },
    note: { type: 'string', examples: [`@it's "so";`] },
  };
  const form = readOperationForm({
    requestBody: { content: { 'multipart/form-data': { schema: { properties } } } },
  });
  const draft = {
    ...startDraft(form),
    bodies: [[[new File([], 'a b.png', { type: 'image/png' })], `@it's "so";`]],
  };
  const key = { name: 'key', kind: 'key', in: 'query', parameter: 'api_key' } as const;
  expect(
    writeCurl(buildRequest(form, draft, SERVER, []), [{ name: 'login', kind: 'basic' }, key]).split(
      ' \\\n  ',
    ),
  ).toEqual([
    "curl --globoff --request 'POST' 'http://api.test/things'",
    "--header 'accept: */*'",
    '--user "$API_TOKEN"',
    `--url-query 'api_key='"$API_TOKEN_2"`,
    `--form 'scan=@"a b.png";type=image/png'`,
    String.raw`--form 'note="@it'\''s \"so\";"'`,
  ]);
});
