/** Why there is no reply, or no token. `subject` is the parameter, origin or answer that the reason is about. */
export class Failure extends Error {
  readonly subject: string;
  readonly reason:
    | 'server'
    | 'method'
    | 'segment'
    | 'json'
    | 'file'
    | 'credential'
    | 'offline'
    | 'mixedContent'
    | 'cors'
    | 'unreachable'
    | 'redirect'
    | 'documentedRedirect'
    | 'timeout'
    | 'stopped'
    | 'discovery'
    | 'oauthUrl'
    | 'insecure'
    | 'popup'
    | 'state'
    | 'issuer'
    | 'refused'
    | 'lapsed'
    | 'unexpected';

  constructor(reason: Failure['reason'], subject = '') {
    super(`${reason} ${subject}`);
    this.reason = reason;
    this.subject = subject;
  }
}

export function toFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure('unexpected', String(error));
}
