/** Where a request takes its values from. */
import type { Argument, Call, Credential } from '../plan';
import type { Variable } from './arguments';
import type { JavaContext } from './context';
import type { Code } from './layout';

/** The expression that gives an argument's value, or the body's. */
export interface ArgumentBinding extends Pick<Variable, 'argument' | 'type'> {
  code: Code;
  nullable: boolean;
}

export interface RequestContext {
  call: Call;
  context: JavaContext;
  /** An argument with no binding is not sent. */
  bindings: ArgumentBinding[];
  /** Each credential, with the Java expression that gives its value or null. */
  credentials: [Credential, string][];
  /** The Java expression for the operation's own server, if it has one. */
  server?: string;
  width: number;
}

/** The arguments that are sent, each with its binding. */
export function bind<Given extends Argument>(
  given: Given[],
  { bindings }: RequestContext,
): (ArgumentBinding & { argument: Given })[] {
  return given.flatMap((argument) => {
    const binding = bindings.find((it) => it.argument === argument);
    return binding ? [{ ...binding, argument }] : [];
  });
}
