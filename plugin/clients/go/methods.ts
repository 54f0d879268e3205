/** A call's methods: one for its result, and others for every page or for a stream. */
import { NO_DIGEST } from '../printing/text';
import type { Call } from '../plan';
import type { Code } from '../printing/layout';
import { printBlock, printCall, printComment, printLines } from './layout';
import { describeField, printStruct } from './models';
import { printOperation, printPaging, printSuccessRule } from './operation';
import { findResultType, listParameters, planSignature, printItemType, type Signature } from './signature';
import { printType, type PrintContext } from './types';

interface Method {
  name: string;
  /** What follows the name in its comment. */
  purpose: string;
  returns: string;
  /** The runtime's function, and its argument after the operation. */
  reader: string;
  extra?: Code;
}

function planReading({ result }: Call, context: PrintContext): Pick<Method, 'returns' | 'reader'> {
  if (result.kind === 'json') {
    const type = printType(findResultType(result, context), context);
    return { returns: `(${type}, error)`, reader: `readJSON[${type}]` };
  }
  if (result.kind === 'text')
    return { returns: '(string, error)', reader: result.location ? 'readLocation' : 'readText' };
  return result.kind === 'raw'
    ? { returns: '(*APIResponse, error)', reader: 'readRaw' }
    : { returns: '([]byte, error)', reader: 'readBytes' };
}

function listMethods({ call, method, all, stream: name }: Signature, context: PrintContext): Method[] {
  const { paging, stream, operation } = call;
  const purpose = `calls ${call.method} ${operation.path}: ${operation.title.replace(/\.$/, '')}.`;
  const methods: Method[] = [{ name: method, purpose, ...planReading(call, context) }];
  if (paging) {
    const item = printItemType(paging.itemType, context);
    methods.push({
      name: all,
      purpose: `yields the items of ${method}, from the page that is asked for to the last.`,
      returns: `iter.Seq2[${item}, error]`,
      reader: `readPages[${item}]`,
      extra: printPaging(paging),
    });
  }
  if (stream) {
    const item = printItemType(stream.itemType, context);
    const purpose = `is ${method}, and yields each item as it arrives.`;
    methods.push(
      stream.framing === 'lines'
        ? { name, purpose, returns: `iter.Seq2[${item}, error]`, reader: `readJSONLines[${item}]` }
        : {
            name,
            purpose,
            returns: `iter.Seq2[APIStreamEvent[${item}], error]`,
            reader: `readEvents[${item}]`,
            extra: stream.itemType ? 'jsonData' : 'textData',
          },
    );
  } else if (call.download) {
    const purpose = `is ${method}, and gives the bytes as they arrive. Close the reader.`;
    methods.push({ name, purpose, returns: '(io.ReadCloser, error)', reader: 'readFile' });
  }
  return methods;
}

function printParams({ params, method, fields }: Signature, context: PrintContext): Code[] {
  const rows = fields.flatMap(({ argument, name, type }) => [
    ...describeField(argument.description, argument.type),
    [name, printType(type, context)],
  ]);
  return rows.length > 0
    ? [[`// ${params} holds the parameters of ${method}.\n`, printStruct(params, rows)]]
    : [];
}

function printCallMethods(call: Call, context: PrintContext): Code[] {
  const signature = planSignature(call, context);
  const parameters = listParameters(signature, context);
  const declared = parameters.map(({ name, type }) => `${name} ${type}`);
  const methods = listMethods(signature, context);
  const literal = printOperation(signature, context);
  const describer = methods.length > 1 ? `describe${signature.method}` : undefined;
  const operation = describer ? `${describer}(${parameters.map(({ name }) => name).join(', ')})` : literal;
  const notes = [
    call.operation.description,
    call.digest ? NO_DIGEST : '',
    call.operation.deprecated ? 'Deprecated: the spec says not to use this operation.' : '',
  ]
    .map(printComment)
    .flatMap((lines) => (lines.length > 0 ? ['//', ...lines] : []));
  return [
    ...printParams(signature, context),
    ...methods.map(({ name, purpose, returns, reader, extra }) => {
      const head = printCall(`func (c *APIClient) ${name}`, [
        'ctx context.Context',
        ...declared,
        'options ...APIOption',
      ]);
      return printLines([
        ...printComment(`${name} ${purpose}`),
        ...notes,
        printBlock(
          [head, ` ${returns} {`],
          [[`return ${reader}(ctx, c, options, `, operation, extra ? [', ', extra] : '', ')']],
        ),
      ]);
    }),
    ...(describer
      ? [printBlock([printCall(`func ${describer}`, declared), ' operation {'], [['return ', literal]])]
      : []),
  ];
}

export function printMethods(context: PrintContext): Code[] {
  return [
    ...context.successRules.map((rule) => printSuccessRule(rule, context)),
    ...context.calls.flatMap((call) => printCallMethods(call, context)),
  ];
}
