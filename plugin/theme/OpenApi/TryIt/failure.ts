import type { Reason } from './FailureNote';

/** Why there is no reply, or no token. `subject` is the parameter, origin or answer that the reason is about. */
export class Failure extends Error {
  readonly subject: string;
  readonly reason: Reason;

  constructor(reason: Reason, subject = '') {
    super(`${reason} ${subject}`);
    this.reason = reason;
    this.subject = subject;
  }
}

export function toFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure('unexpected', String(error));
}
