import { expect, test } from 'vitest';
import type { Credential } from '../../../plugin/publish/try-it/data';
import { readCode } from '../../../plugin/theme/OpenApi/TryIt/credentials/authorize';
import {
  buildTokenRequest,
  describeRefusal,
  resolveFlowUrl,
} from '../../../plugin/theme/OpenApi/TryIt/credentials/oauth';
import { writeBasic, writeCredential } from '../../../plugin/theme/OpenApi/TryIt/credentials/secrets';
import { openVault } from '../../../plugin/theme/OpenApi/TryIt/credentials/vault';
import { fillOptions } from '../../support/documents';

const bearer: Credential = { name: 'jwt', kind: 'token', scheme: 'Bearer', flows: [], scopes: [] };

test('basic credentials are UTF-8, as in RFC 7617', () => {
  expect(writeBasic('test', '123£')).toBe('Basic dGVzdDoxMjPCow==');
});

test.each(['abc', ' abc\n', 'Bearer abc'])('the token %j gets one scheme word', (token) => {
  expect(writeCredential(bearer, { token })).toEqual([
    { in: 'header', name: 'Authorization', value: 'Bearer abc' },
  ]);
});

test('an empty credential sends nothing, and one that no header can hold is refused by name', () => {
  expect(writeCredential(bearer, {})).toEqual([]);
  expect(() => writeCredential(bearer, { token: 'abc…' })).toThrow('credential jwt');
});

test('secrets are kept for one API and one server', () => {
  openVault('/api/a', 'https://api.test/v1').write('jwt', { token: 'secret' });
  expect(openVault('/api/a', 'https://api.test/v1').read('jwt')).toEqual({ token: 'secret' });
  expect(openVault('/api/a', 'https://api.test/v2').read('jwt')).toEqual({});
  expect(openVault('/api/b', 'https://api.test/v1').read('jwt')).toEqual({});
  expect(openVault('/api/a', 'http://api.test/v1').read('jwt')).toEqual({});
  expect(openVault('/api/a', 'https://api.test:8443/v1').read('jwt')).toEqual({});
});

const origins = ['https://login.test'];

test('a code counts only with its own state', () => {
  expect(readCode('?code=c&state=s', 's', { origins })).toBe('c');
  expect(() => readCode('?code=c', 's', { origins })).toThrow('state');
  expect(() => readCode('?error=access_denied&state=s', 's', { origins })).toThrow('refused access_denied');
});

test.each([
  [{ issuer: 'https://id.test/a' }, 'https://id.test/a', 'https://id.test/b'],
  [{ issuer: 'https://id.test', sendsIssuer: true }, 'https://id.test', ''],
  [{ issuer: 'https://id.test/{tenantid}/v2.0' }, 'https://id.test/42/v2.0', 'https://other.test/42/v2.0'],
  [{}, 'https://login.test/realms/a', 'https://other.test'],
])('with %j, an answer counts from %j and not from %j', (known, right, wrong) => {
  const read = (iss: string) => readCode(`?code=c&state=s&iss=${iss}`, 's', { ...known, origins });
  expect(read(right)).toBe('c');
  expect(() => read(wrong)).toThrow('issuer');
});

test.each(['client_secret', 'state', 'redirect_uri'])('oauth.parameters cannot hold %s', (name) => {
  expect(() => fillOptions({ oauth: { parameters: { [name]: 'x' } } })).toThrow('is not allowed');
});

test.each([
  ['{"error":"invalid_grant","error_description":"Bad credentials"}', 'invalid_grant: Bad credentials'],
  ['{"detail":"Incorrect username or password"}', 'Incorrect username or password'],
  ['{"detail":[{"loc":["body","username"],"msg":"Field required"}]}', 'body.username Field required'],
  ['Account locked', 'Account locked'],
  ['', 'HTTP 401'],
])('the refusal %s is shown as %s', (body, expected) => {
  expect(describeRefusal(body, 401)).toBe(expected);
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
