import type { Credential } from '@theme/OpenApiInternals';
import type { PreparedRequest } from './build';

const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** curl's `--form` reads a value in double quotes literally. */
const quoteInForm = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function writeBody({ content }: PreparedRequest): string[] {
  if (!content) return [];
  if (!content.parts) {
    const { type, data } = content;
    const body =
      typeof data === 'string'
        ? `--data-raw ${quote(data)}`
        : `--data-binary ${quote(`@${(data as File).name}`)}`;
    return [`--header ${quote(`Content-Type: ${type}`)}`, body];
  }
  const type = content.type.replace(/; boundary=.*/, '');
  return [
    ...(type === 'multipart/form-data' ? [] : [`--header ${quote(`Content-Type: ${type}`)}`]),
    ...content.parts.map(({ name, type, data }) => {
      const value = typeof data === 'string' ? quoteInForm(data) : `@${quoteInForm(data.name)}`;
      return `--form ${quote(`${name}=${value}${type ? `;type=${type}` : ''}`)}`;
    }),
  ];
}

/** `request` holds no credentials. The command reads them from `API_TOKEN`, `API_TOKEN_2` and so on, as downloads do. */
export function writeCurl(request: PreparedRequest, credentials: Credential[]): string {
  const { shownUrl, init } = request;
  const variables = credentials.map((credential, index) => ({
    credential,
    variable: `"$API_TOKEN${index > 0 ? `_${index + 1}` : ''}"`,
  }));
  const secrets = variables.map(({ credential, variable }) => {
    if (credential.kind === 'basic') return `--user ${variable}`;
    if (credential.kind === 'token')
      return `--header ${quote(`Authorization: ${credential.scheme} `)}${variable}`;
    return credential.in === 'header'
      ? `--header ${quote(`${credential.parameter}: `)}${variable}`
      : `--url-query ${quote(`${encodeURIComponent(credential.parameter)}=`)}${variable}`;
  });
  const headers = Array.from(new Headers(init.headers)).filter(([name]) => name !== 'content-type');
  return [
    `curl --globoff ${init.method === 'HEAD' ? '--head' : `--request ${quote(init.method!)}`} ${quote(shownUrl)}`,
    ...headers.map(([name, value]) => `--header ${quote(`${name}: ${value}`)}`),
    ...secrets,
    ...writeBody(request),
  ].join(' \\\n  ');
}
