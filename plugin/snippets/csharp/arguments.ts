/** The parameters of an operation's methods, and the example that a download passes to each. */
import { listExampleParts } from '../printing/example-request';
import { enclose, type Code } from '../printing/layout';
import type { Argument, Call, CallBody, Part } from '../plan';
import { formatText } from '../../json';
import { toJson } from '../values';
import { printBytes, printValue } from './literals';
import { listValues } from './models';
import { nameArgument } from './names';
import { invoke, quote } from './syntax';
import { printType, type Scope } from './types';

export interface Parameter {
  name: string;
  type: string;
  required: boolean;
  notes: (string | undefined)[];
  /** Absent where the example request leaves it out. */
  printExample?: () => Code;
}

function describeArgument(argument: Argument, scope: Scope): Parameter {
  const { type, required, description, value } = argument;
  return {
    name: nameArgument(argument),
    type: printType(type, scope, !required),
    required,
    notes: [description, listValues(type)],
    printExample: value ? () => printValue(value, scope) : required ? () => 'default!' : undefined,
  };
}

function describePart(part: Part, scope: Scope): Parameter {
  const parameter = describeArgument(part, scope);
  if (part.content !== 'file') return parameter;
  const files = listExampleParts([part]).map(({ value }) => {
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

function describeBody(body: CallBody, scope: Scope): Parameter[] {
  const { required } = body;
  const describe = (type: string, printExample: () => Code): Parameter[] => [
    { name: 'body', type, required, notes: [`Sent as ${body.contentType}.`], printExample },
  ];
  switch (body.kind) {
    case 'json':
      return describe(printType(body.type, scope, !required), () => printValue(body.value, scope));
    case 'form':
      return body.fields.map((field) => describeArgument(field, scope));
    case 'multipart':
      return body.parts.map((part) => describePart(part, scope));
    case 'text':
      return describe(required ? 'string' : 'string?', () => quote(body.sample));
    case 'binary':
      return describe(required ? 'byte[]' : 'byte[]?', () => printBytes(body.sample));
  }
}

/** The required ones come first, as C# demands. */
export function listParameters({ parameters, body }: Call, scope: Scope): Parameter[] {
  const all = [
    ...parameters.map((it) => describeArgument(it, scope)),
    ...(body ? describeBody(body, scope) : []),
  ];
  return all.sort((left, right) => Number(right.required) - Number(left.required));
}
