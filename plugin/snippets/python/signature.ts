import { listArguments } from '../planning';
import type { Argument, Call } from '../plan';
import { isFilePart } from '../printing/calls';
import { chain, enclose, flatten, layOut, quote, subscript, surround, type Code } from './layout';
import { createLocalNamer, nameFunction } from './names';
import { spellType, type PrintContext } from './types';
import { spellBytes, spellUpload, spellValue } from './values';

interface FunctionParameter {
  name: string;
  /** It admits `None` if the parameter is optional. */
  hint: Code;
  required: boolean;
  description?: string;
  example?: Code;
}

/** The function that makes a call. */
export interface Signature {
  call: Call;
  name: string;
  parameters: Map<Argument | 'body', FunctionParameter>;
  result: Code;
  /** Names a local variable, so that it hides no parameter. */
  nameLocal: (name: string) => string;
}

function planArgument(argument: Argument, name: string, context: PrintContext): FunctionParameter {
  const { type, required, description, value } = argument;
  if (!isFilePart(argument)) {
    const example = value && spellValue(value, context);
    return { name, required, description, hint: spellType(type, context, !required), example };
  }
  const example = value && spellUpload(value);
  const hint =
    (argument.repeated ? 'list[Upload]' : 'Upload') + (required && example !== 'None' ? '' : ' | None');
  return { name, required, description, hint, example };
}

function planBody({ body }: Call, name: string, context: PrintContext): FunctionParameter | undefined {
  if (!body || body.kind === 'form' || body.kind === 'multipart') return undefined;
  const { required } = body;
  if (body.kind === 'json') {
    return {
      name,
      required,
      hint: spellType(body.type, context, !required),
      example: spellValue(body.value, context),
    };
  }
  const [hint, example] =
    body.kind === 'text' ? ['str', quote(body.sample)] : ['bytes', spellBytes(body.sample)];
  return { name, required, hint: required ? hint : `${hint} | None`, example };
}

function spellResult({ result, stream }: Call, context: PrintContext): Code {
  if (stream?.isMain) {
    const item = stream.itemType ? spellType(stream.itemType, context) : 'str';
    return subscript('Iterator', [stream.framing === 'events' ? subscript('ApiStreamEvent', [item]) : item]);
  }
  if (result.kind === 'json') return spellType(result.type, context, result.optional);
  return { empty: 'None', text: 'str', binary: 'bytes' }[result.kind];
}

export function planSignature(call: Call, context: PrintContext): Signature {
  const claim = createLocalNamer(call);
  const parameters: Signature['parameters'] = new Map(
    listArguments(call).map((it) => [it, planArgument(it, claim(it.identifier), context)]),
  );
  const body = planBody(call, claim('body'), context);
  if (body) parameters.set('body', body);

  const locals = new Map<string, string>();
  const nameLocal = (name: string): string => {
    if (!locals.has(name)) locals.set(name, claim(name));
    return locals.get(name)!;
  };
  return { call, name: nameFunction(call), parameters, result: spellResult(call, context), nameLocal };
}

export function printDef(name: string, parameters: FunctionParameter[], result: Code): string {
  if (parameters.length === 0) {
    const wraps = typeof result === 'string' || result.kind !== 'chain';
    return layOut(surround(`def ${name}() -> `, wraps ? chain(result) : result, ':'));
  }
  const items = parameters.map((it) => surround(`${it.name}: `, it.hint, it.required ? '' : ' = None'));
  const whole = layOut(enclose(`def ${name}(`, ['*', ...items], `) -> ${flatten(result)}:`));
  if (!whole.includes('\n')) return whole;
  return `${whole.slice(0, whole.lastIndexOf('\n'))}\n${layOut(surround(') -> ', result, ':'))}`;
}
