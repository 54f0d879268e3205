/** The one object that a method takes: its type, and the example of it. */
import { listArguments } from '../planning';
import { isFilePart } from '../printing/calls';
import { enclose, type Code } from '../printing/layout';
import type { Argument, Call, CallBody, Client, Value } from '../plan';
import { printType, printValue, type PrintContext } from './models';
import { printBlock, printDoc, printObject, quote } from './syntax';

type WholeBody = Exclude<CallBody, { kind: 'form' | 'multipart' }>;

/** A name such as `valueOf` is on every object, so it would never count as left out. */
export function nameArgument({ identifier }: Pick<Argument, 'identifier'>): string {
  return identifier in {} ? `${identifier}_` : identifier;
}

/** `fetch` sends no body with a GET. One that is optional is left out, and one that is required makes the call fail. */
export function getBody({ method, body }: Call): CallBody | undefined {
  return ['GET', 'HEAD'].includes(method) && !body?.required ? undefined : body;
}

function getWholeBody(call: Call): WholeBody | undefined {
  const body = getBody(call);
  return body?.kind === 'form' || body?.kind === 'multipart' ? undefined : body;
}

export function takesParameters(call: Call): boolean {
  return listArguments(call).length > 0 || getWholeBody(call) !== undefined;
}

export function needsParameters(call: Call): boolean {
  return listArguments(call).some(({ required }) => required) || getWholeBody(call)?.required === true;
}

export function printParametersType(call: Call, name: string, context: PrintContext): string {
  const lines = listArguments(call).map((argument) => {
    const type = isFilePart(argument)
      ? `${context.include('ApiUpload')}${argument.repeated ? '[]' : ''}`
      : printType(argument.type, context);
    return `${printDoc(argument.description)}${nameArgument(argument)}${argument.required ? '' : '?'}: ${type};`;
  });
  const body = getWholeBody(call);
  if (body) {
    const type =
      body.kind === 'json'
        ? printType(body.type, context)
        : body.kind === 'text'
          ? 'string'
          : context.include('ApiUpload');
    lines.push(`body${body.required ? '' : '?'}: ${type};`);
  }
  return printBlock(`export interface ${name}`, lines);
}

function printFile({ name, sample }: Value & { kind: 'file' }): Code {
  return enclose('new File(', [`[${quote(sample)}]`, quote(name)], ')');
}

function printBodyExample(body: WholeBody, context: Client): Code {
  if (body.kind === 'json') return printValue(body.value, context);
  return body.kind === 'text' ? quote(body.sample) : `new Blob([${quote(body.sample)}])`;
}

export function printParametersExample(call: Call, context: Client): Code {
  const print = (argument: Argument, value: Value): Code => {
    if (!isFilePart(argument)) return printValue(value, context);
    const files = (value.kind === 'list' ? value.items : [value]).flatMap((it) =>
      it.kind === 'file' ? [printFile(it)] : [],
    );
    return argument.repeated ? enclose('[', files, ']') : (files[0] ?? 'new Blob([])');
  };
  const members = listArguments(call).flatMap((it): [string, Code][] =>
    it.value ? [[nameArgument(it), print(it, it.value)]] : [],
  );
  const body = getWholeBody(call);
  return printObject(body ? [...members, ['body', printBodyExample(body, context)]] : members);
}
