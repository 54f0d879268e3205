import { describe, expect, it } from 'vitest';
import { specReturning } from '../../support/small-specs';
import { normalizeEncoding, normalizeForm, readParts } from '../recorder';
import { json, type Wire } from './harness';

const BIG = '9007199254740993123';
const AWKWARD = 'it\'s "q" """ */ `echo x` $(echo x) ${x} {y} %s \\ \\u000a <b>&\nline\r\u2028end\\';

const KEY_OR_OAUTH = {
  ...specReturning({ type: 'object' }, {}, { security: [{ basic: [] }, { oauth: [] }] }),
  components: {
    securitySchemes: {
      basic: { type: 'http', scheme: 'basic' },
      oauth: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token', scopes: {} } } },
    },
  },
};

const USED = {
  requests: `simplePath labelPath matrixPath query headersAndCookies jsonBody formBody multipartBody binaryBody textBody
    bearer oauth basic apiKeys`,
  replies: 'getAccount saveAccount getPhoto',
  awkward: 'import',
  shapes: 'echo',
};

/** The requests that OpenAPI prescribes, and the replies that a download must print. */
export function describeRequests({ language, use }: Wire): void {
  const downloads = new Map(
    Object.entries(USED).flatMap(([spec, ids]) =>
      ids.split(/\s+/).map((id) => [id, use(`clients/${spec}`, id)] as const),
    ),
  );
  const succeed = (id: string, ...options: Parameters<ReturnType<typeof use>['succeed']>) =>
    downloads.get(id)!.succeed(...options);

  describe('parameters', () => {
    it.each([
      ['simple', '/a b%2Fc%2Cd%3Fé/blue,black,brown/R,100,G,200,B,150/blue,black,brown/R=100,G=200,B=150'],
      ['label', '/.blue/.blue,black,brown/.R,100,G,200,B,150/.blue.black.brown/.R=100.G=200.B=150'],
      [
        'matrix',
        '/;a=blue/;b=blue,black,brown/;c=R,100,G,200,B,150/;d=blue;d=black;d=brown/;R=100;G=200;B=150',
      ],
    ])('writes a path in the %s style', async (style, path) => {
      expect(await succeed(`${style}Path`)).toMatchObject({
        method: 'GET',
        url: `/base/${style}${path}`,
      });
    });

    it('writes a query in each style', async () => {
      const { url } = await succeed('query');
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
      const { method, headers } = await succeed('headersAndCookies', {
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

  describe('bodies', () => {
    it('sends JSON with unions, awkward names, falsy values and a 19-digit id', async () => {
      const { method, mediaType, body } = await succeed('jsonBody');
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
      const { mediaType, body } = await succeed('formBody');
      expect(mediaType).toBe('application/x-www-form-urlencoded');
      expect(normalizeForm(body)).toBe(
        'name=Zoë %26 co&age=30&tags=a&tags=b&csv=c,d&deep[R]=100&deep[G]=200&deep[B]=150',
      );
    });

    it('sends text, JSON and file parts', async () => {
      const request = await succeed('multipartBody');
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
      expect(await succeed('binaryBody', { replies })).toMatchObject({
        method: 'PUT',
        mediaType: 'application/octet-stream',
        headers: { accept: 'application/pdf, application/problem+json' },
        body: 'Sample content',
        stdout: '%PDF-\0é',
      });
    });

    it('sends and prints text', async () => {
      const replies = [{ status: 200, type: 'text/plain; charset=utf-8', body: '1 "row"' }];
      const { mediaType, body, stdout } = await succeed('textBody', { replies });
      expect([mediaType, body, stdout.trim()]).toEqual(['text/csv', '@id,name\n1,Zoë\n', '1 "row"']);
    });

    it('sends text from the spec as text', async () => {
      const { url, headers, body } = await succeed('import', { replies: [json({})] });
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

  describe('credentials', () => {
    it.each([
      ['bearer', 'POST', 'a.b-c', 'Bearer a.b-c'],
      ['bearer', 'POST', '', undefined],
      ['oauth', 'GET', 'a.b-c', 'Bearer a.b-c'],
      // The example of RFC 7617.
      ['basic', 'HEAD', 'Aladdin:open sesame', 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=='],
    ])(
      'authorizes a %s %s with the token "%s"',
      async (operationId, expectedMethod, token, authorization) => {
        const { method, headers } = await succeed(operationId, { env: { API_TOKEN: token } });
        expect([method, headers.authorization]).toEqual([expectedMethod, authorization]);
      },
    );

    const either = use(KEY_OR_OAUTH, 'read');
    it.each([
      [{ API_TOKEN: 'a:b' }, 'Basic YTpi'],
      [{ API_TOKEN_2: 't' }, 'Bearer t'],
    ])('offers client credentials beside the first alternative: %j', async (env, authorization) => {
      expect((await either.succeed({ env })).headers.authorization).toBe(authorization);
    });

    it('sends API keys in a header, the query and a cookie at once', async () => {
      const env = { API_TOKEN: 'one', API_TOKEN_2: 't&w+o', API_TOKEN_3: 'three' };
      expect(await succeed('apiKeys', { env })).toMatchObject({
        url: '/base/keys?q=x&api_key=t%26w%2Bo',
        headers: { 'x-api-key': 'one', cookie: 'theme=dark; sid=three' },
      });
    });
  });

  describe('replies', () => {
    it('prints the payload with its 19-digit id, despite unknown fields and enum values', async () => {
      const data = `{"id":${BIG},"name":"12345678901234567890 \\" 1","status":"NEW","added":{"a":[1]}}`;
      const replies = [json(`{"data":${data},"meta":{"serverTime":"2026-01-15T09:30:00Z"},"trace":1}`)];
      const { url, headers, stdout } = await succeed('getAccount', { replies });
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

    it('reads JSON that starts with a byte-order mark', async () => {
      const replies = [json('\uFEFF{"data":{"id":1,"name":"Ada"}}')];
      expect((await succeed('getAccount', { replies })).stdout).toContain('"Ada"');
    });

    it('takes an empty reply where another status has a body', async () => {
      const { body } = await succeed('saveAccount');
      expect(JSON.parse(body)).toEqual({ id: 1, name: 'Ada', status: 'ACTIVE' });
    });

    it('prints the file where JSON with no schema is listed beside it, as FastAPI does', async () => {
      const replies = [{ status: 200, type: 'image/png', body: 'PNG\0' }];
      expect((await succeed('getPhoto', { replies })).stdout).toBe('PNG\0');
    });
  });

  describe('shapes', () => {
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
      const { stdout } = await succeed('echo', { replies: [json(reply)] });
      // A typed variant may leave out the discriminator, which its type stands for.
      expect(JSON.parse(stdout)).toMatchObject({ ...reply, pets: [{ lives: 9 }, { bark: 'woof' }] });
    });
  });
}
