import { describe, expect, it } from 'vitest';
import type { LanguageId } from '../../plugin/options';
import { loadApi } from '../support/apis';
import { createFolder, findSnippet, saveDownload } from './downloads';
import { loadRunner } from './languages';
import { normalizeEncoding, normalizeForm, readParts, startRecorder, type Reply } from './recorder';

interface Run {
  replies?: Reply[];
  env?: Record<string, string>;
  args?: string[];
}

const BIG = '9007199254740993123';
const AWKWARD = 'it\'s "q" """ */ `echo x` $(echo x) ${x} {y} %s \\ \\u000a <b>&\nline\r\u2028end\\';

const json = (body: object | string, status = 200, type = 'application/json'): Reply => ({
  status,
  type,
  body: typeof body === 'string' ? body : JSON.stringify(body),
});
const accounts = (...names: string[]) => names.map((name, index) => ({ id: index + 1, name }));

/** What the downloads of one language must send and print. The requests are those that OpenAPI prescribes. */
export function describeWire(language: LanguageId): void {
  async function run(
    spec: string,
    operationId: string,
    { replies = [{ status: 204 }], env, args = [] }: Run = {},
  ) {
    const api = await loadApi(`test/fixtures/clients/${spec}.yaml`);
    const download = saveDownload(createFolder(), findSnippet(api, language, operationId));
    const runner = await loadRunner(language);
    const { origin, requests, stop } = await startRecorder(replies);
    const outcome = await runner
      .run(download, { ...env, API_BASE_URL: `${origin}/base/` }, args)
      .finally(stop);
    return { ...outcome, requests };
  }

  async function succeed(spec: string, operationId: string, options?: Run) {
    const { status, stderr, stdout, requests } = await run(spec, operationId, options);
    expect(status, stderr).toBe(0);
    expect(requests).toHaveLength(options?.replies?.length ?? 1);
    return { ...requests[0]!, stdout, urls: requests.map(({ url }) => url) };
  }

  async function fail(reply: Reply) {
    const { status, stdout, stderr } = await run('replies', 'getAccount', { replies: [reply] });
    expect(status).not.toBe(0);
    expect(stdout).toBe('');
    expect(stderr).toContain(String(reply.status));
    expect(stderr).not.toMatch(/^\s+at |Traceback|goroutine /m);
    return stderr;
  }

  describe(`${language}: parameters`, () => {
    it.each([
      ['simple', '/a b%2Fc%2Cd%3Fé/blue,black,brown/R,100,G,200,B,150/blue,black,brown/R=100,G=200,B=150'],
      ['label', '/.blue/.blue,black,brown/.R,100,G,200,B,150/.blue.black.brown/.R=100.G=200.B=150'],
      [
        'matrix',
        '/;a=blue/;b=blue,black,brown/;c=R,100,G,200,B,150/;d=blue;d=black;d=brown/;R=100;G=200;B=150',
      ],
    ])('writes a path in the %s style', async (style, path) => {
      expect(await succeed('requests', `${style}Path`)).toMatchObject({
        method: 'GET',
        url: `/base/${style}${path}`,
      });
    });

    it('writes a query in each style', async () => {
      const { url } = await succeed('requests', 'query');
      expect(url.replace('/base/query?', '').split('&')).toEqual([
        'text=a%2Bb %26c%3Dd%23é%25',
        'flag=false',
        'ratio=1.5',
        ...['each=blue', 'each=black', 'each=brown'],
        ...['R=100', 'G=200', 'B=150'],
        'list=a%2Cb,c',
        'pairs=R,100,G,200,B,150',
        'spaces=blue black brown',
        'pipes=blue|black|brown',
        ...['deep[R]=100', 'deep[G]=200', 'deep[B]=150'],
        'reserved=a/b?c%26d',
        'json=["a"%2C"b"]',
        'sort-order=created-at',
      ]);
    });

    it('writes headers and cookies', async () => {
      const { method, headers } = await succeed('requests', 'headersAndCookies', {
        env: { API_TOKEN: 'secret' },
      });
      expect(method).toBe('DELETE');
      expect(headers).toMatchObject({
        'x-string': 'a b/c',
        'x-number': '5',
        'x-array': 'blue,black,brown',
        'x-object': 'R,100,G,200,B,150',
        'x-exploded': 'R=100,G=200,B=150',
      });
      expect(normalizeEncoding(headers.cookie!)).toBe('session=a b%3Bc; colors=blue,black,brown');
      expect(headers).not.toHaveProperty('x-unsent');
      expect(headers).not.toHaveProperty('authorization');
    });
  });

  describe(`${language}: bodies`, () => {
    it('sends JSON with unions, awkward names, falsy values and a 19-digit id', async () => {
      const { method, mediaType, body } = await succeed('requests', 'jsonBody');
      expect([method, mediaType]).toEqual(['PATCH', 'application/merge-patch+json']);
      expect(body).toMatch(new RegExp(`"id": ?${BIG}\\b`));
      expect(JSON.parse(body)).toEqual({
        id: Number(BIG),
        class: 'first-class',
        '2nd-line': 'Zürich 東京',
        placedAt: '2026-01-15T09:30:00Z',
        gift: false,
        count: 0,
        price: 19.99,
        note: null,
        labels: { 'a b': 'c' },
        payments: [
          { kind: 'card', last4: '4242' },
          { kind: 'transfer', iban: 'DE02' },
        ],
        reference: 7,
        anything: { deep: [1, true, 'x'] },
      });
    });

    it('sends a form', async () => {
      const { mediaType, body } = await succeed('requests', 'formBody');
      expect(mediaType).toBe('application/x-www-form-urlencoded');
      expect(normalizeForm(body)).toBe(
        'name=Zoë %26 co&age=30&tags=a&tags=b&csv=c,d&deep[R]=100&deep[G]=200&deep[B]=150',
      );
    });

    it('sends text, JSON and file parts', async () => {
      const request = await succeed('requests', 'multipartBody');
      const parts = await readParts(request);
      expect(parts.filter(([name]) => name !== 'color')).toEqual([
        ['title', '@Zoë;type=x'],
        ['count', '2'],
        ['tags', 'a'],
        ['tags', 'b'],
        ['photo', 'photo.png', 'image/png', 'Sample content'],
        ['attachments', 'a.pdf', 'application/octet-stream', 'Sample content'],
        ['attachments', 'b.pdf', 'application/octet-stream', 'Sample content'],
      ]);
      expect(JSON.parse(parts.find(([name]) => name === 'color')!.at(-1)!)).toEqual({
        R: 100,
        G: 200,
        B: 150,
      });
      expect(request.body).toMatch(/name="color".*\r\ncontent-type: application\/json/i);
    });

    it('sends and prints bytes', async () => {
      const replies = [{ status: 200, type: 'application/pdf', body: '%PDF-\0é' }];
      expect(await succeed('requests', 'binaryBody', { replies })).toMatchObject({
        method: 'PUT',
        mediaType: 'application/octet-stream',
        headers: { accept: 'application/pdf, application/problem+json' },
        body: 'Sample content',
        stdout: '%PDF-\0é',
      });
    });

    it('sends and prints text', async () => {
      const replies = [{ status: 200, type: 'text/plain; charset=utf-8', body: '1 "row"' }];
      const { mediaType, body, stdout } = await succeed('requests', 'textBody', { replies });
      expect([mediaType, body, stdout.trim()]).toEqual(['text/csv', '@id,name\n1,Zoë\n', '1 "row"']);
    });

    it('sends text from the spec as text', async () => {
      const { url, headers, body } = await succeed('awkward', 'import', { replies: [json({})] });
      const text = normalizeEncoding(encodeURIComponent(AWKWARD));
      expect(url).toBe(`/base/it's/$(x)/${text}?${text}=${text}&class=second&__proto__=p&body=b`);
      expect(headers["x-`$a'"]).toBe('\'"$(echo x)%0D%0AX-Other: 1');
      expect(headers).not.toHaveProperty('x-other');
      expect(new Map(Object.entries(JSON.parse(body)))).toEqual(
        new Map([
          ['text', AWKWARD],
          ['a"b\\c', 'x'],
          ['__proto__', 'y'],
          ['constructor', 'z'],
          ['a_b', '1'],
          ['aB', '2'],
          ['名前', '名'],
          ['choice', AWKWARD],
        ]),
      );
    });
  });

  describe(`${language}: credentials`, () => {
    it.each([
      ['bearer', 'POST', 'a.b-c', 'Bearer a.b-c'],
      ['bearer', 'POST', '', undefined],
      ['oauth', 'GET', 'a.b-c', 'Bearer a.b-c'],
      // The example of RFC 7617.
      ['basic', 'HEAD', 'Aladdin:open sesame', 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=='],
    ])(
      'authorizes a %s %s with the token "%s"',
      async (operationId, expectedMethod, token, authorization) => {
        const { method, headers } = await succeed('requests', operationId, { env: { API_TOKEN: token } });
        expect([method, headers.authorization]).toEqual([expectedMethod, authorization]);
      },
    );

    it('sends API keys in a header, the query and a cookie at once', async () => {
      const env = { API_TOKEN: 'one', API_TOKEN_2: 't&w+o', API_TOKEN_3: 'three' };
      expect(await succeed('requests', 'apiKeys', { env })).toMatchObject({
        url: '/base/keys?q=x&api_key=t%26w%2Bo',
        headers: { 'x-api-key': 'one', cookie: 'theme=dark; sid=three' },
      });
    });
  });

  describe(`${language}: replies`, () => {
    it('prints the payload with its 19-digit id, despite unknown fields and enum values', async () => {
      const data = `{"id":${BIG},"name":"12345678901234567890 \\" 1","status":"NEW","added":{"a":[1]}}`;
      const replies = [json(`{"data":${data},"meta":{"serverTime":"2026-01-15T09:30:00Z"},"trace":1}`)];
      const { url, headers, stdout } = await succeed('replies', 'getAccount', { replies });
      expect([url, headers.accept]).toEqual([
        `/base/accounts/${BIG}`,
        'application/json, application/problem+json',
      ]);
      expect(stdout).toMatch(new RegExp(`"id" ?: ?${BIG}\\b`));
      // curl has no JSON parser, so it prints the payload in its envelope.
      const printed = JSON.parse(stdout);
      expect(language === 'curl' ? printed.data : printed).toMatchObject({
        name: '12345678901234567890 " 1',
      });
    });

    it('takes an empty reply where another status has a body', async () => {
      const { body } = await succeed('replies', 'saveAccount');
      expect(JSON.parse(body)).toEqual({ id: 1, name: 'Ada', status: 'ACTIVE' });
    });

    it("prints a problem's title, code and items", async () => {
      const errors = [{ code: 'SIZE', field: 'name', message: 'is too short', resource: null }];
      const problem = {
        type: 'urn:x',
        title: 'Validation failed',
        status: 400,
        errorCode: 'INVALID',
        extensions: { errors },
      };
      const stderr = await fail(json(problem, 400, 'application/problem+json'));
      for (const text of ['Validation failed', 'INVALID', 'name', 'is too short'])
        expect(stderr).toContain(text);
    });

    it("prints the message and code of an envelope's error", async () => {
      const stderr = await fail(
        json({ code: 40901, message: 'Name is taken', data: null, errors: { name: ['taken'] } }, 409),
      );
      for (const text of ['Name is taken', '40901']) expect(stderr).toContain(text);
    });

    it('prints the start of an HTML error', async () => {
      expect(await fail({ status: 502, type: 'text/html', body: '<h1>No upstream</h1>' })).toContain(
        'No upstream',
      );
    });

    it('prints the status of an empty error', async () => {
      expect(await fail({ status: 401 })).toContain('401');
    });
  });

  describe(`${language}: shapes`, () => {
    it('reads each variant of a union, a tuple and the members beyond the named ones', async () => {
      const reply = {
        pets: [
          { kind: 'cat', lives: 9 },
          { kind: 'dog', bark: 'woof' },
        ],
        loose: [{ bark: 'yap' }, { lives: 1 }, 2, 1.5],
        tree: ['leaf', [{ lives: 3 }]],
        open: { a: 'named', other: { lives: 4 } },
        pair: ['first', { lives: 5 }],
      };
      const { stdout } = await succeed('shapes', 'echo', { replies: [json(reply)] });
      // A typed variant may leave out the discriminator, which its type stands for.
      expect(JSON.parse(stdout)).toMatchObject({ ...reply, pets: [{ lives: 9 }, { bark: 'woof' }] });
    });
  });

  describe(`${language}: paging`, () => {
    it.each([
      {
        end: 'hasNext is false',
        operationId: 'listAccounts',
        pages: [
          { data: { content: accounts('Ada', 'Bo'), hasNext: true } },
          { data: { content: accounts('Cy'), hasNext: false } },
        ],
        urls: ['/base/accounts?name=Ada&page=0', '/base/accounts?name=Ada&page=1'],
      },
      {
        end: 'the count of pages is reached',
        operationId: 'listCounted',
        pages: [
          { records: accounts('Ada', 'Bo'), pages: 2 },
          { records: accounts('Cy'), pages: 2 },
        ],
        urls: ['/base/counted?pageNum=1', '/base/counted?pageNum=2'],
      },
      {
        end: 'an offset gives no items',
        operationId: 'listByOffset',
        pages: [{ items: accounts('Ada', 'Bo') }, { items: accounts('Cy') }, { items: [] }],
        urls: ['/base/offset?offset=0', '/base/offset?offset=2', '/base/offset?offset=3'],
      },
      {
        end: 'no cursor follows',
        operationId: 'listByCursor',
        pages: [
          { items: accounts('Ada', 'Bo'), next_cursor: 'a+b=' },
          { items: accounts('Cy'), next_cursor: null },
        ],
        urls: ['/base/cursor', '/base/cursor?cursor=a%2Bb%3D'],
      },
    ])('reads pages until $end', async ({ operationId, pages, urls }) => {
      const walked = await succeed('replies', operationId, {
        replies: pages.map((page) => json(page)),
        args: ['--all'],
      });
      expect(walked.urls).toEqual(urls);
      expect(walked.stdout.match(/Ada|Bo|Cy/g)).toEqual(['Ada', 'Bo', 'Cy']);
    });
  });
}
