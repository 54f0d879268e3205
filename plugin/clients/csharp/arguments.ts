/** The parameters of an operation's methods, and the example that a program passes to each. */
import { enclose, type Code } from '../printing/layout';
import type { Argument, Call, CallBody, Part } from '../plan';
import { formatText } from '../../json';
import { toJson } from '../values';
import { printBytes, printValue } from './literals';
import { listValues } from './models';
import { nameArgument } from './names';
import { invoke, quote } from './syntax';
import { printType, type PrintContext } from './types';

export interface MethodParameter {
  name: string;
  type: string;
  required: boolean;
  notes: (string | undefined)[];
  /** Absent where the example request leaves it out. */
  printExample?: () => Code;
}

function describeArgument(argument: Argument, context: PrintContext): MethodParameter {
  const { type, required, description, value } = argument;
  return {
    name: nameArgument(argument),
    type: printType(type, context, !required),
    required,
    notes: [description, listValues(type)],
    printExample: value ? () => printValue(value, context) : required ? () => 'default!' : undefined,
  };
}

function describePart(part: Part, context: PrintContext): MethodParameter {
  const parameter = describeArgument(part, context);
  if (part.content !== 'file') return parameter;
  const given = part.value?.kind === 'variant' ? part.value.value : part.value;
  const files = (given?.kind === 'list' ? given.items : given ? [given] : []).map((value) => {
    const file = value.kind === 'variant' ? value.value : value;
    return invoke(
      'new',
      quote(formatText(toJson(file))),
      printBytes(file.kind === 'file' ? file.sample : ''),
    );
  });
  return {
    ...parameter,
    type: (part.repeated ? 'IReadOnlyList<ApiFile>' : 'ApiFile') + (part.required ? '' : '?'),
    printExample:
      parameter.printExample && (() => (part.repeated ? enclose('[', files, ']') : (files[0] ?? 'default!'))),
  };
}

function describeBody(body: CallBody, context: PrintContext): MethodParameter[] {
  const { required } = body;
  const describe = (type: string, printExample: () => Code): MethodParameter[] => [
    { name: 'body', type, required, notes: [`Sent as ${body.contentType}.`], printExample },
  ];
  switch (body.kind) {
    case 'json':
      return describe(printType(body.type, context, !required), () => printValue(body.value, context));
    case 'form':
      return body.fields.map((field) => describeArgument(field, context));
    case 'multipart':
      return body.parts.map((part) => describePart(part, context));
    case 'text':
      return describe(required ? 'string' : 'string?', () => quote(body.sample));
    case 'binary':
      return describe(required ? 'ApiFile' : 'ApiFile?', () => printBytes(body.sample));
  }
}

/** The required ones come first, as C# demands. */
export function listParameters({ parameters, body }: Call, context: PrintContext): MethodParameter[] {
  const all = [
    ...parameters.map((it) => describeArgument(it, context)),
    ...(body ? describeBody(body, context) : []),
  ];
  return all.sort((left, right) => Number(right.required) - Number(left.required));
}
