import { expect, test } from 'vitest';
import { getApiSettings, readOptions } from '../../plugin/options';
import { fillOptions } from '../support/documents';

test.each([
  [{ specDir: 'specs' }, /"specDir" is not allowed\. Remove it, or use one of: .*path/],
  [{ apis: { orders: { titel: 'Orders' } } }, /"apis\.orders\.titel" is not allowed.*title/],
  [{ problems: [{ status: 404, code: 'X' }] }, /"problems\[0\]\.code" is not allowed.*errorCode/],
  [
    { languages: ['rust'] },
    /"languages\[0\]" must be one of \[java, csharp, typescript, python, go, curl, samples\]/,
  ],
  [{ guides: { server: 'docs/server' } }, /"guides\.server" must be a route that starts with "\/"/],
  [{ gateways: [{}] }, /"gateways\[0\]" must contain at least one of \[url, urlEnv\]/],
])('the message for %j names the key and the remedy', (options, message) => {
  expect(readOptions(options)).toEqual({ kind: 'invalid', message: expect.stringMatching(message) });
});

test('a secret given in place of its variable is refused and not repeated', () => {
  const result = readOptions({
    apis: { a: { url: 'https://me:canary@example.com', headersFromEnv: { Authorization: 'Bearer canary' } } },
  });
  expect(result.message).toMatch(/urlEnv.*name of an environment variable/s);
  expect(result.message).not.toContain('canary');
});

test("an API's options override the site's, and lists of generics add up", () => {
  const options = fillOptions({
    wrap: { envelope: 'Result' },
    generics: { exclude: ['A'] },
    apis: { orders: { wrap: false, generics: { infer: false, exclude: ['B'] } } },
  });
  expect(getApiSettings(options, 'orders')).toMatchObject({
    wrap: false,
    generics: { infer: false, exclude: ['B', 'A'] },
  });
  expect(getApiSettings(options, 'constructor')).toMatchObject({
    wrap: { envelope: 'Result' },
    generics: { infer: true },
  });
});

test('no options give the defaults that validation fills in', () => {
  expect(readOptions(undefined)).toEqual(readOptions({ id: 'default' }));
});
