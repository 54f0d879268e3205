import type { Argument, Call } from '../plan';
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import type { Code } from '../printing/layout';
import { createLocalNamer } from './names';
import { quote } from './syntax';
import { spellType, include, type Scope } from './types';
import { spellBytes, spellUpload, spellValue } from './values';

/** A method's parameter. Its code is spelled on demand, since each file imports only what it names. */
interface Parameter {
  name: string;
  required: boolean;
  description?: string;
  /** It admits `None` if the parameter is optional. */
  spellHint: () => Code;
  spellExample: () => Code | undefined;
}

export interface Signature {
  parameters: Map<Argument | 'body', Parameter>;
  /** The local variable that holds the request. */
  local: string;
}

function planArgument(argument: Argument, scope: Scope): Omit<Parameter, 'name'> {
  const { type, required, description, value } = argument;
  const isFile = isFilePart(argument);
  const spellFileHint = (repeated: boolean): string =>
    (repeated ? `${include('Sequence', scope)}[${include('ApiFile', scope)}]` : include('ApiFile', scope)) +
    (required && value?.kind !== 'null' ? '' : ' | None');
  return {
    required,
    description,
    spellHint: () => (isFile ? spellFileHint(argument.repeated) : spellType(type, scope, !required)),
    spellExample: () => value && (isFile ? spellUpload : spellValue)(value, scope),
  };
}

function planBody({ body }: Call, scope: Scope): Omit<Parameter, 'name'> | undefined {
  if (!body || body.kind === 'form' || body.kind === 'multipart') return undefined;
  const { required } = body;
  if (body.kind === 'json') return planArgument({ ...body, name: 'body', identifier: 'body' }, scope);
  return {
    required,
    spellHint: () => (body.kind === 'text' ? 'str' : include('ApiFile', scope)) + (required ? '' : ' | None'),
    spellExample: () => (body.kind === 'text' ? quote : spellBytes)(body.sample),
  };
}

export function planSignature(call: Call, scope: Scope): Signature {
  const claim = createLocalNamer();
  const parameters: Signature['parameters'] = new Map(
    listArguments(call).map((it) => [it, { name: claim(it.identifier), ...planArgument(it, scope) }]),
  );
  const body = planBody(call, scope);
  if (body) parameters.set('body', { name: claim('body'), ...body });
  return { parameters, local: claim('request') };
}
