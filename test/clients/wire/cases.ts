import { createHash } from 'node:crypto';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { NO_DIGEST } from '../../../plugin/clients/printing/text';
import { CASES, readCases } from '../../support/case-headers';
import { findSnippet } from '../projects';
import { normalizeEncoding, type Recorded } from '../recorder';
import { getApi, json, type Wire } from './harness';

function printRequest({ method, rawUrl, headers, body }: Recorded): string {
  return [
    `${method} ${rawUrl}`,
    ...Object.entries(headers).map((header) => header.join(': ')),
    '',
    body,
  ].join('\n');
}

/** What the specs under `test/fixtures/cases` promise of a request, in their headers and descriptions. */
export function describeCases({ language, use }: Wire): void {
  const promises = ['requests', 'pages', 'quirks'].flatMap((folder) =>
    readCases(path.join(CASES, folder)).flatMap(({ name, listPromises }) =>
      ['sends', 'omits'].flatMap((kind) =>
        listPromises(kind).map((it) => ({
          ...it,
          kind,
          download: use(`cases/${folder}/${path.parse(name).name}`, it.subject!),
        })),
      ),
    ),
  );
  const useCase = (name: string, operation: string) => use(`cases/requests/${name}`, operation);

  describe('cases', () => {
    it.each(promises)('$name: $subject $kind $strings', async ({ kind, subject, strings, download }) => {
      const { requests, stderr } = await download.run({ replies: [json({})] });
      if (language === 'typescript' && subject === 'GET /glazes') {
        return expect([requests, stderr]).toEqual([[], expect.stringMatching(/fetch cannot send a body/)]);
      }
      expect(requests, stderr).toHaveLength(1);
      for (const text of strings) {
        if (kind === 'sends') expect(printRequest(requests[0])).toContain(text);
        else expect(printRequest(requests[0])).not.toContain(text);
      }
    });

    const patchPet = useCase('patch-null', 'PATCH /pets/{pet_id}');
    it('sends an explicit null', async () => {
      expect(JSON.parse((await patchPet.succeed({ replies: [json({})] })).body)).toEqual({
        name: 'Rex',
        nickname: null,
      });
    });

    const createUser = useCase('bodies', 'createUser');
    it('sends no read-only field', async () => {
      const { body } = await createUser.succeed({ replies: [json({ id: 7, name: 'Ann' }, 201)] });
      expect(JSON.parse(body)).toEqual({ name: 'Ann', password: 'hunter2' });
    });

    const postXml = useCase('bodies', 'postXml');
    it('sends XML with the names that the spec gives', async () => {
      const { mediaType, body } = await postXml.succeed();
      expect([mediaType, body.replace(/>\s+</g, '><').trim()]).toEqual([
        'application/xml',
        '<order xmlns="urn:shop" id="7"><items><sku>A</sku></items></order>',
      ]);
    });

    const uploadAvatar = useCase('bodies', 'POST /avatar');
    it('gives each part its media type, and only a file a file name', async () => {
      const { body } = await uploadAvatar.succeed();
      const findPart = (name: string) =>
        body.split(/^--/m).find((part) => new RegExp(`; name="?${name}\\b`).test(part));
      expect(findPart('profileImage')).toMatch(
        /^(?=[^]*filename=)[^]*content-type: image\/png[^]*\r\n\r\nSample content\r\n$/i,
      );
      expect(findPart('meta')).toMatch(/content-type: application\/xml[^]*\r\n\r\n<meta>\s*<a>/i);
      expect(findPart('rows')).toMatch(/content-type: text\/csv[^]*\r\n\r\na,b\r\n$/i);
      expect(body.match(/filename=/g)).toHaveLength(1);
    });

    const formQuery = useCase('parameters-3.2', 'formQuery');
    it("writes a query string by its form's encoding", async () => {
      expect(normalizeEncoding((await formQuery.succeed()).rawUrl)).toBe('/base/formqs?ids=1,2');
    });

    const addToken = useCase('form-with-variants', 'addToken');
    it("sends the fields of one of a form's variants", async () => {
      expect((await addToken.succeed()).body).toMatch(/^pin=[^&]+$/);
    });

    const listLockers = useCase('key-in-cookie-header', 'listLockers');
    it('sends an API key that is the whole Cookie header', async () => {
      expect((await listLockers.succeed({ env: { API_TOKEN: 'sid=a/b' } })).headers.cookie).toBe('sid=a/b');
    });

    const getStatus = useCase('digest', 'getStatus');
    it('answers a Digest challenge, or says that it cannot', async () => {
      const challenge = {
        status: 401,
        headers: { 'www-authenticate': 'Digest realm="r", nonce="n", qop="auth"' },
      };
      const { status, requests } = await getStatus.run({
        replies: [challenge, { status: 204 }],
        env: { API_TOKEN: 'ann:pw' },
      });
      expect(requests[0].headers).not.toHaveProperty('authorization');
      const { call, file } = findSnippet(await getApi('cases/requests/digest'), language, 'getStatus');
      if (status !== 0) {
        const unwrap = (code: string) => code.replace(/\n\s*(\/\/|#|\*)? */g, ' ');
        for (const code of [call, file!.print() as string]) expect(unwrap(code)).toContain(NO_DIGEST);
        return expect(language).not.toBe('curl');
      }
      // RFC 7616, section 3.4.1.
      const md5 = (...parts: string[]) => createHash('md5').update(parts.join(':')).digest('hex');
      const read = (name: string) =>
        new RegExp(`\\b${name}="?([^",]*)`).exec(requests[1].headers.authorization!)![1];
      expect(read('response')).toBe(
        md5(md5('ann', 'r', 'pw'), 'n', read('nc'), read('cnonce'), 'auth', md5('GET', '/base/status')),
      );
    });
  });
}
