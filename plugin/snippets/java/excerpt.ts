import { toIdentifier } from '../names';
import type { Call } from '../plan';
import { listVariables } from './arguments';
import { layOut } from './layout';
import { printRequest, printResultType } from './request';
import { listAccessors, printType, type Scope } from './scope';
import { avoidKeyword } from './syntax';

// The column beside an operation is narrow.
const WIDTH = 80;

function printPayload({ result }: Call, scope: Scope): string[] {
  if (result.kind !== 'json' || result.payloadPath.length === 0) return [];
  const type = printType(result.payloadPath.at(-1)!.type, scope);
  const accessors = listAccessors(result.type, result.payloadPath, scope).map(({ name }) => name);
  const name = avoidKeyword(toIdentifier(accessors.at(-1)!, 'data'), ['body', 'client', 'parts', 'response']);
  return type === 'Void' ? [] : [`${type} ${name} = response.${accessors.join('().')}();`];
}

/** The call as the page shows it. */
export function printExcerpt(call: Call, scope: Scope): string {
  const sent = listVariables(call, scope).filter(({ example }) => example !== undefined);
  const body = sent.find(({ argument }) => !argument);
  const bindings = sent.map((variable) => ({
    ...variable,
    code: variable === body ? 'body' : variable.example!,
    nullable: variable !== body && variable.example === 'null',
  }));
  const declared = body && typeof body.example !== 'string' && !body.type.includes('<') ? 'var' : body?.type;
  return [
    ...(body ? [`${layOut(body.example!, `${declared} body = `, WIDTH)};`, ''] : []),
    ...printRequest(
      { call, scope, bindings, credentials: [], width: WIDTH },
      `${printResultType(call, scope)} response = `,
    ),
    ...printPayload(call, scope),
    ...(call.walk ? ['// The download also shows how to read every page.'] : []),
  ].join('\n');
}
