/** The code of a failure's cause may be further down the error's chain. */
const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOTFOUND|EAI_)/, 'the host name was not found'],
  [/^ECONNREFUSED/, 'it was refused, so nothing listens on that port'],
  [/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_PRX_CONN)/, 'the other side closed it'],
  [/^(ETIMEDOUT|UND_ERR_\w+_TIMEOUT)/, 'the host did not answer in time'],
  [/^E(HOST|NET)UNREACH/, 'there is no route to the host'],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, 'the certificate has expired or is not yet valid'],
  [/ALTNAME|^UND_ERR_PRX_TLS/, 'the certificate is for another host'],
  [/CERT|^UNABLE_TO_/, "the certificate is not trusted, so name your company's CA in NODE_EXTRA_CA_CERTS"],
  [/^(ERR_SSL|EPROTO)/, 'the TLS handshake failed, so the port may speak plain HTTP'],
  [/^HPE_/, 'the reply is not HTTP'],
  [/^UND_ERR_RES_CONTENT_LENGTH/, 'the reply was cut short'],
];

function listChain(error: unknown): (Error & { code?: unknown })[] {
  if (!(error instanceof Error)) return [];
  return [error, ...listChain(error instanceof AggregateError ? error.errors[0] : error.cause)];
}

/** Never quotes an error's message, which may hold a private host's name. */
export function explainFailure(error: unknown): string {
  const chain = listChain(error);
  const messages = chain.map(({ message }) => message).join('\n');
  const proxyStatus = /^Proxy .*\((\d{3})\)/m.exec(messages)?.[1];
  if (proxyStatus) return `the proxy answered HTTP ${proxyStatus}`;

  const code = chain.map((it) => it.code).findLast((it) => typeof it === 'string');
  if (code === undefined) return 'the connection failed';
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return `the connection failed (${code})${cause ? `: ${cause}` : ''}`;
}
