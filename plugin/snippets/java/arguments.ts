import { resolveAlias } from '../../model/graph';
import type { Type } from '../../model/types';
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import { createNamer } from '../printing/names';
import type { Argument, Call } from '../plan';
import { invoke, type Code } from './layout';
import { printValue } from './literals';
import { printType, type JavaContext } from './context';
import { avoidKeyword, quote } from './syntax';

/** A parameter of the method that makes a call. */
export interface Variable {
  /** Absent for a body that is passed whole. */
  argument?: Argument;
  name: string;
  type: string;
  required: boolean;
  /** Absent where the example request leaves it out. */
  example?: Code;
}

// An argument of such a name gains `Value`. That shows in the whole client's setters, so the list must not change.
const LOCAL_NAMES =
  'client parts each request options consumer response pageItems nextCursor hasNext isLast totalPages'.split(
    ' ',
  );

// A method takes 255 parameters at most, and a few are not the call's.
export const MAX_PARAMETERS = 250;

/** A `Double` would be written as `1.0E7`, so a number that stands in a URL is a `BigDecimal`. */
function chooseType({ type }: Argument, context: JavaContext): Type {
  const resolved = resolveAlias(type, context.definitions);
  return resolved.kind === 'scalar' && resolved.scalar === 'number' && !resolved.values
    ? { ...resolved, format: undefined }
    : type;
}

function readArgument(argument: Argument, name: string, context: JavaContext): Variable {
  const declared = chooseType(argument, context);
  const { value, required } = argument;
  const files = isFilePart(argument) && (argument.repeated ? 'List<Resource>' : 'Resource');
  return {
    argument,
    name,
    type: files || printType(declared, context),
    required,
    example: value && printValue({ ...value, declared }, context, true),
  };
}

function listBody({ body }: Call, context: JavaContext): Variable[] {
  const variable = { name: 'body', required: body?.required ?? false };
  switch (body?.kind) {
    case 'json': {
      return [
        { ...variable, type: printType(body.type, context), example: printValue(body.value, context, false) },
      ];
    }
    case 'text':
      return [{ ...variable, type: 'String', example: quote(body.sample) }];
    case 'binary': {
      const example = invoke(`${quote(body.sample)}.getBytes`, 'StandardCharsets.UTF_8');
      return [{ ...variable, type: 'byte[]', example }];
    }
    default:
      return [];
  }
}

export function listVariables(call: Call, context: JavaContext): Variable[] {
  const claim = createNamer();
  return [
    ...listArguments(call).map((argument) =>
      readArgument(argument, claim(avoidKeyword(argument.identifier, LOCAL_NAMES)), context),
    ),
    ...listBody(call, context),
  ];
}

export function declare({ type, name }: Variable): string {
  return `${type} ${name}`;
}
