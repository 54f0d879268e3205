import { resolveAlias } from '../../model/graph';
import type { Type } from '../../model/types';
import { listArguments } from '../calls';
import { createNamer } from '../names';
import type { Argument, Call, Part } from '../plan';
import { invoke, type Code } from './layout';
import { printValue } from './literals';
import { printType, type Scope } from './scope';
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

const LOCAL_NAMES =
  'client parts each request options consumer response pageItems nextCursor hasNext isLast totalPages'.split(
    ' ',
  );

// A method takes 255 parameters at most, and a few are not the call's.
export const MAX_PARAMETERS = 250;

function isPart(argument: Argument): argument is Part {
  return 'content' in argument;
}

/** A `Double` would be written as `1.0E7`, so a number that stands in a URL is a `BigDecimal`. */
function chooseType({ type }: Argument, scope: Scope): Type {
  const resolved = resolveAlias(type, scope.definitions);
  return resolved.kind === 'scalar' && resolved.scalar === 'number' && !resolved.values
    ? { ...resolved, format: undefined }
    : type;
}

function readArgument(argument: Argument, name: string, scope: Scope): Variable {
  const declared = chooseType(argument, scope);
  const { value, required } = argument;
  const files =
    isPart(argument) && argument.content === 'file' && (argument.repeated ? 'List<Resource>' : 'Resource');
  return {
    argument,
    name,
    type: files || printType(declared, scope),
    required,
    example: value && printValue({ ...value, declared }, scope, true),
  };
}

function listBody({ body }: Call, scope: Scope): Variable[] {
  const variable = { name: 'body', required: body?.required ?? false };
  switch (body?.kind) {
    case 'json': {
      return [
        { ...variable, type: printType(body.type, scope), example: printValue(body.value, scope, false) },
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

export function listVariables(call: Call, scope: Scope): Variable[] {
  const claim = createNamer();
  return [
    ...listArguments(call).map((argument) =>
      readArgument(argument, claim(avoidKeyword(argument.identifier, LOCAL_NAMES)), scope),
    ),
    ...listBody(call, scope),
  ];
}

export function declare({ type, name }: Variable): string {
  return `${type} ${name}`;
}
