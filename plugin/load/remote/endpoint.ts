import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { RemoteOptions } from '../../options';
import { Refusal } from '../limits';
import { decodePercents } from '../tree/pointer';
import { isHttp, type Credentials } from './http';

/** Where a spec or a gateway's list is fetched from. */
export interface Endpoint {
  url: URL;
  isPrivate: boolean;
  credentials: Credentials;
  /** Where a gateway takes the service's requests, if its list says so. */
  route?: URL;
}

function readVariable(name: string, file: string): string {
  const value = process.env[name]?.trim();
  if (value) return value;
  throw new Refusal(
    { file },
    `The environment variable ${name} is not set.`,
    'Set it where the site is built.',
  );
}

function readHeader(name: string, variable: string, file: string): [string, string] {
  const value = readVariable(variable, file);
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  } catch {
    throw new Refusal(
      { file },
      `The header "${name}" cannot be sent with the value of ${variable}.`,
      'Look for a line break or a character outside ASCII in either.',
    );
  }
  return [name, value];
}

/** Throws a `Refusal` that names a variable, and never its value. */
export function readEndpoint(
  { url: written, urlEnv, headersFromEnv = {} }: RemoteOptions,
  file: string,
): Endpoint {
  const address = urlEnv ? readVariable(urlEnv, file) : (written ?? '');
  if (!URL.canParse(address) || !isHttp(new URL(address))) {
    throw new Refusal({ file }, `The value of ${urlEnv ?? '"url"'} is not an http(s) URL.`);
  }
  const url = new URL(address);
  const headers = Object.entries(headersFromEnv).map(([name, variable]) => readHeader(name, variable, file));
  if (url.username || url.password) {
    const pair = Buffer.from(decodePercents(`${url.username}:${url.password}`));
    headers.unshift(['Authorization', `Basic ${pair.toString('base64')}`]);
    url.username = url.password = '';
  }
  return { url, isPrivate: urlEnv !== undefined, credentials: { origin: url.origin, headers } };
}
