import type { Type } from '../../model/types';
import { listArguments } from '../calls';
import { createNamer } from '../names';
import type { Argument, Call, Stream } from '../plan';
import { printKeyed, quote } from './layout';
import { createArgumentNamer, toExported, type CallNames } from './names';
import { makeNilable, printType, toGoType, type GoType, type Scope } from './types';
import { printValue } from './values';

/** Where a method finds one of a call's arguments. */
export interface Slot {
  /** Of a parameter or, if `inParams`, of a field of the params struct. */
  name: string;
  inParams: boolean;
  type: GoType;
  example?: string;
}

/** The method that makes a call. It takes the path's parameters, then a struct of the others, then the body. */
export interface Signature extends CallNames {
  call: Call;
  slots: Map<Argument, Slot>;
  body?: Slot;
  /** Absent where the method returns only an error. */
  result?: GoType;
}

const UPLOAD: GoType = { kind: 'basic', name: 'Upload' };
const STRING: GoType = { kind: 'basic', name: 'string' };
const BYTES: GoType = { kind: 'slice', element: { kind: 'basic', name: 'byte' } };

function findType(argument: Argument, scope: Scope): GoType {
  if (!('content' in argument) || argument.content !== 'file') {
    return toGoType(argument.type, scope, undefined, !argument.required);
  }
  return 'repeated' in argument && argument.repeated ? { kind: 'slice', element: UPLOAD } : UPLOAD;
}

function planBody({ body }: Call, scope: Scope): Slot | undefined {
  const slot = { name: 'body', inParams: false };
  switch (body?.kind) {
    case 'json': {
      const type = toGoType(body.type, scope, undefined, !body.required);
      return { ...slot, type, example: printValue(body.value, type, scope) };
    }
    case 'text':
      return { ...slot, type: STRING, example: quote(body.sample) };
    case 'binary':
      return { ...slot, type: BYTES, example: `[]byte(${quote(body.sample)})` };
    default:
      return undefined;
  }
}

function findResult({ result }: Call, scope: Scope): GoType | undefined {
  if (result.kind !== 'json') return { empty: undefined, text: STRING, binary: BYTES }[result.kind];
  const type = toGoType(result.type, scope);
  return result.optional ? makeNilable(type) : type;
}

export function planSignature(call: Call, scope: Scope): Signature {
  const [nameArgument, claimField] = [createArgumentNamer(), createNamer()];
  const slots = listArguments(call).map((argument): [Argument, Slot] => {
    const inParams = !('in' in argument && argument.in === 'path');
    const name = inParams ? claimField(toExported(argument.identifier)) : nameArgument(argument.identifier);
    const type = findType(argument, scope);
    return [
      argument,
      { name, inParams, type, example: argument.value && printValue(argument.value, type, scope) },
    ];
  });
  return {
    ...scope.names.calls.get(call)!,
    call,
    slots: new Map(slots),
    body: planBody(call, scope),
    result: findResult(call, scope),
  };
}

export function printSlot({ name, inParams }: Slot): string {
  return inParams ? `params.${name}` : name;
}

/** With no type, an item is text. */
export function printItemType(type: Type | undefined, scope: Scope): string {
  return printType(type ? toGoType(type, scope) : STRING, scope);
}

export function printStreamType({ framing, itemType }: Stream, scope: Scope): string {
  const item = printItemType(itemType, scope);
  return `iter.Seq2[${framing === 'events' ? `APIStreamEvent[${item}]` : item}, error]`;
}

/** What follows `ctx`. */
export function listParameters(
  { slots, body, params }: Signature,
  scope: Scope,
): { name: string; type: string; example: string }[] {
  const describe = ({ name, type, example = 'nil' }: Slot) => ({
    name,
    type: printType(type, scope),
    example,
  });
  const all = [...slots.values()];
  const fields = all.filter(({ inParams }) => inParams);
  const given = fields.flatMap((slot): [string, string][] =>
    slot.example === undefined ? [] : [[slot.name, slot.example]],
  );
  return [
    ...all.filter(({ inParams }) => !inParams).map(describe),
    ...(fields.length > 0 ? [{ name: 'params', type: params, example: printKeyed(params, given) }] : []),
    ...(body ? [describe(body)] : []),
  ];
}

export function printMethodHead(name: string, signature: Signature, results: string, scope: Scope): string {
  const parameters = listParameters(signature, scope).map((it) => `${it.name} ${it.type}`);
  return `func (c *APIClient) ${name}(${['ctx context.Context', ...parameters].join(', ')}) ${results} {`;
}
