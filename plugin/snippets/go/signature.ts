import type { Type } from '../../model/types';
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import { createNamer } from '../printing/names';
import type { Argument, Call, Stream } from '../plan';
import { printKeyed, quote } from './layout';
import { createArgumentNamer, toExported, type CallNames } from './names';
import { makeNilable, printType, toGoType, type GoType, type PrintContext } from './types';
import { printValue } from './values';

/** One of a call's arguments in Go: a parameter of the method, or a field of its params struct. */
interface GoArgument {
  /** The parameter's name or, if `inParams`, the field's. */
  name: string;
  inParams: boolean;
  type: GoType;
  example?: string;
}

/** The method that makes a call. It takes the path's parameters, then a struct of the others, then the body. */
export interface Signature extends CallNames {
  call: Call;
  goArguments: Map<Argument, GoArgument>;
  body?: GoArgument;
  /** Absent where the method returns only an error. */
  result?: GoType;
}

const UPLOAD: GoType = { kind: 'basic', name: 'Upload' };
const STRING: GoType = { kind: 'basic', name: 'string' };
const BYTES: GoType = { kind: 'slice', element: { kind: 'basic', name: 'byte' } };

function findType(argument: Argument, context: PrintContext): GoType {
  if (!isFilePart(argument)) return toGoType(argument.type, context, undefined, !argument.required);
  return argument.repeated ? { kind: 'slice', element: UPLOAD } : UPLOAD;
}

function planBody({ body }: Call, context: PrintContext): GoArgument | undefined {
  const goArgument = { name: 'body', inParams: false };
  switch (body?.kind) {
    case 'json': {
      const type = toGoType(body.type, context, undefined, !body.required);
      return { ...goArgument, type, example: printValue(body.value, type, context) };
    }
    case 'text':
      return { ...goArgument, type: STRING, example: quote(body.sample) };
    case 'binary':
      return { ...goArgument, type: BYTES, example: `[]byte(${quote(body.sample)})` };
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
  const goArguments = listArguments(call).map((argument): [Argument, GoArgument] => {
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
    goArguments: new Map(goArguments),
    body: planBody(call, context),
    result: findResult(call, context),
  };
}

export function printArgumentAccess({ name, inParams }: GoArgument): string {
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

/** The method's parameters after `ctx`. */
export function listParameters(
  { goArguments, body, params }: Signature,
  context: PrintContext,
): { name: string; type: string; example: string }[] {
  const describe = ({ name, type, example = 'nil' }: GoArgument) => ({
    name,
    type: printType(type, context),
    example,
  });
  const all = [...goArguments.values()];
  const fields = all.filter(({ inParams }) => inParams);
  const given = fields.flatMap((goArgument): [string, string][] =>
    goArgument.example === undefined ? [] : [[goArgument.name, goArgument.example]],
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
