import { expect, test } from 'vitest';
import type { Credential } from '../../../plugin/publish/try-it/data';
import { deriveChallenge, readCode } from '../../../plugin/theme/OpenApi/TryIt/credentials/authorize';
import { buildTokenRequest, resolveFlowUrl } from '../../../plugin/theme/OpenApi/TryIt/credentials/oauth';
import { writeBasic, writeProof } from '../../../plugin/theme/OpenApi/TryIt/credentials/proofs';
import { openVault } from '../../../plugin/theme/OpenApi/TryIt/credentials/vault';

const bearer: Credential = { name: 'jwt', kind: 'token', scheme: 'Bearer', flows: [], scopes: [] };

test('basic credentials are UTF-8, as in RFC 7617', () => {
  expect(writeBasic('test', '123£')).toBe('Basic dGVzdDoxMjPCow==');
});

test.each(['abc', ' abc\n', 'Bearer abc'])('the token %j gets one scheme word', (token) => {
  expect(writeProof(bearer, { token })).toEqual([
    { in: 'header', name: 'Authorization', value: 'Bearer abc' },
  ]);
});

test('an empty credential sends nothing, and one that no header can hold is refused by name', () => {
  expect(writeProof(bearer, {})).toEqual([]);
  expect(() => writeProof(bearer, { token: 'abc…' })).toThrow('credential jwt');
});

test('secrets are kept for one API and one origin', () => {
  openVault('/api/a', 'https://api.test/v1').write('jwt', { token: 'secret' });
  expect(openVault('/api/a', 'https://api.test/v2').read('jwt')).toEqual({ token: 'secret' });
  expect(openVault('/api/b', 'https://api.test/v1').read('jwt')).toEqual({});
  expect(openVault('/api/a', 'http://api.test/v1').read('jwt')).toEqual({});
  expect(openVault('/api/a', 'https://api.test:8443/v1').read('jwt')).toEqual({});
});

test('the challenge is that of RFC 7636, appendix B', async () => {
  expect(await deriveChallenge('dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk')).toBe(
    'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',
  );
});

test('a code counts only with its own state', () => {
  expect(readCode('?code=c&state=s', 's')).toBe('c');
  expect(() => readCode('?code=c', 's')).toThrow('state');
  expect(() => readCode('?error=access_denied&state=s', 's')).toThrow('refused access_denied');
});

test.each([
  ['token', 'https://api.test/v1/token'],
  ['/oauth/token', 'https://api.test/oauth/token'],
  ['https://login.test/token', 'https://login.test/token'],
  ['javascript:void(0)', undefined],
])('the flow URL %s resolves to %s', (url, expected) => {
  expect(resolveFlowUrl(url, 'https://api.test/v1')?.href).toBe(expected);
});

test('a client’s secret goes in the header or the body, never both', () => {
  const describe = (secretIn: 'header' | 'body') => {
    const { headers, body } = buildTokenRequest(
      { grant_type: 'x', scope: '' },
      { id: 'a:b', secret: 's', secretIn },
    );
    return [new Headers(headers).get('authorization'), String(body)];
  };
  expect(describe('header')).toEqual([`Basic ${btoa('a%3Ab:s')}`, 'grant_type=x']);
  expect(describe('body')).toEqual([null, 'grant_type=x&client_id=a%3Ab&client_secret=s']);
});
