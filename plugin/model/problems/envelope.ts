import type { ProblemOptions } from '../../options';
import type { Operation, Problem, Response } from '../api';
import { findFailure } from '../wire/success';
import { mergeProblems } from './codes';
import { selectStandardProblems, toProblem } from './standard';

/** Lists, under an operation's success status, the failures that its envelope reports: from examples and from options. */
export function addEnvelopeProblems(operation: Operation, standard: ProblemOptions[]): Operation {
  const { success, responses } = operation;
  const main = responses.find(({ outcome, status }) => outcome === 'success' && status !== '204');
  if (!success || !main) return operation;

  const [body] = main.bodies;
  // A lone example is of a success, whatever placeholders it has.
  const examples = body && !body.generated && body.examples.length > 1 ? body.examples : [];
  const shown = examples.flatMap(({ value, summary, description }): Problem[] => {
    const { code, message } = findFailure(success, value) ?? {};
    return code === undefined ? [] : [{ code, meaning: description ?? summary ?? message }];
  });
  const stated = selectStandardProblems(standard, operation).filter(({ status }) => status < 300);
  const problems = mergeProblems([...shown, ...stated.flatMap(toProblem)]);
  const change = (response: Response): Response => (response === main ? { ...main, problems } : response);
  return problems.length > 0 ? { ...operation, responses: responses.map(change) } : operation;
}
