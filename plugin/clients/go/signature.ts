import type { Type } from '../../model/types';
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import { createNamer } from '../printing/names';
import type { Argument, Call } from '../plan';
import { createArgumentNamer, toExported, type CallNames } from './names';
import { makeNilable, printType, toGoType, type GoType, type PrintContext } from './types';

/** One of a call's arguments in Go: a parameter of the method, or a field of its params struct. */
interface GoArgument {
  argument: Argument;
  name: string;
  type: GoType;
}

/** The method that makes a call. It takes the path's parameters, then a struct of the others, then the body. */
export interface Signature extends CallNames {
  call: Call;
  positional: GoArgument[];
  fields: GoArgument[];
  body?: GoType;
}

const UPLOAD: GoType = { kind: 'runtime', name: 'Upload' };
const STRING: GoType = { kind: 'basic', name: 'string' };

function findType(argument: Argument, context: PrintContext): GoType {
  if (!isFilePart(argument)) return toGoType(argument.type, context, undefined, !argument.required);
  return argument.repeated ? { kind: 'slice', element: UPLOAD } : UPLOAD;
}

function findBodyType({ body }: Call, context: PrintContext): GoType | undefined {
  if (body?.kind === 'json') return toGoType(body.type, context, undefined, !body.required);
  return body?.kind === 'text' ? STRING : body?.kind === 'binary' ? UPLOAD : undefined;
}

export function planSignature(call: Call, context: PrintContext): Signature {
  const [nameArgument, claimField] = [createArgumentNamer(), createNamer()];
  const plan = (inPath: boolean, name: (identifier: string) => string): GoArgument[] =>
    listArguments(call)
      .filter((argument) => ('in' in argument && argument.in === 'path') === inPath)
      .map((argument) => ({ argument, name: name(argument.identifier), type: findType(argument, context) }));
  return {
    ...context.names.calls.get(call)!,
    call,
    positional: plan(true, nameArgument),
    fields: plan(false, (identifier) => claimField(toExported(identifier))),
    body: findBodyType(call, context),
  };
}

export function findResultType(result: Call['result'] & { kind: 'json' }, context: PrintContext): GoType {
  const type = toGoType(result.type, context);
  return result.optional ? makeNilable(type) : type;
}

/** With no type, an item is text. */
export function printItemType(type: Type | undefined, context: PrintContext): string {
  return printType(type ? toGoType(type, context) : STRING, context);
}

/** The method's parameters between `ctx` and `options`. */
export function listParameters(
  { positional, fields, body, params }: Signature,
  context: PrintContext,
): { name: string; type: string }[] {
  return [
    ...positional.map(({ name, type }) => ({ name, type: printType(type, context) })),
    ...(fields.length > 0 ? [{ name: 'params', type: params }] : []),
    ...(body ? [{ name: 'body', type: printType(body, context) }] : []),
  ];
}
