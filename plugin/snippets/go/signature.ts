import type { Type } from '../../model/types';
import { listArguments } from '../planning';
import { createNamer } from '../printing/names';
import type { Argument, Call, Stream } from '../plan';
import { printKeyed, quote } from './layout';
import { createArgumentNamer, toExported, type CallNames } from './names';
import { makeNilable, printType, toGoType, type GoType, type PrintContext } from './types';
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

function findType(argument: Argument, context: PrintContext): GoType {
  if (!('content' in argument) || argument.content !== 'file') {
    return toGoType(argument.type, context, undefined, !argument.required);
  }
  return 'repeated' in argument && argument.repeated ? { kind: 'slice', element: UPLOAD } : UPLOAD;
}

function planBody({ body }: Call, context: PrintContext): Slot | undefined {
  const slot = { name: 'body', inParams: false };
  switch (body?.kind) {
    case 'json': {
      const type = toGoType(body.type, context, undefined, !body.required);
      return { ...slot, type, example: printValue(body.value, type, context) };
    }
    case 'text':
      return { ...slot, type: STRING, example: quote(body.sample) };
    case 'binary':
      return { ...slot, type: BYTES, example: `[]byte(${quote(body.sample)})` };
    default:
      return undefined;
  }
}

function findResult({ result }: Call, context: PrintContext): GoType | undefined {
  if (result.kind !== 'json') return { empty: undefined, text: STRING, binary: BYTES }[result.kind];
  const type = toGoType(result.type, context);
  return result.optional ? makeNilable(type) : type;
}

export function planSignature(call: Call, context: PrintContext): Signature {
  const [nameArgument, claimField] = [createArgumentNamer(), createNamer()];
  const slots = listArguments(call).map((argument): [Argument, Slot] => {
    const inParams = !('in' in argument && argument.in === 'path');
    const name = inParams ? claimField(toExported(argument.identifier)) : nameArgument(argument.identifier);
    const type = findType(argument, context);
    return [
      argument,
      { name, inParams, type, example: argument.value && printValue(argument.value, type, context) },
    ];
  });
  return {
    ...context.names.calls.get(call)!,
    call,
    slots: new Map(slots),
    body: planBody(call, context),
    result: findResult(call, context),
  };
}

export function printSlot({ name, inParams }: Slot): string {
  return inParams ? `params.${name}` : name;
}

/** With no type, an item is text. */
export function printItemType(type: Type | undefined, context: PrintContext): string {
  return printType(type ? toGoType(type, context) : STRING, context);
}

export function printStreamType({ framing, itemType }: Stream, context: PrintContext): string {
  const item = printItemType(itemType, context);
  return `iter.Seq2[${framing === 'events' ? `APIStreamEvent[${item}]` : item}, error]`;
}

/** What follows `ctx`. */
export function listParameters(
  { slots, body, params }: Signature,
  context: PrintContext,
): { name: string; type: string; example: string }[] {
  const describe = ({ name, type, example = 'nil' }: Slot) => ({
    name,
    type: printType(type, context),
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

export function printMethodHead(
  name: string,
  signature: Signature,
  results: string,
  context: PrintContext,
): string {
  const parameters = listParameters(signature, context).map((it) => `${it.name} ${it.type}`);
  return `func (c *APIClient) ${name}(${['ctx context.Context', ...parameters].join(', ')}) ${results} {`;
}
