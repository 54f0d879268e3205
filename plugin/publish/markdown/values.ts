import { FLAGS } from '../../load/schema/keywords';
import { capitalize, splitWords } from '../../words';
import type { Field, Value, Variant, Variants } from '../page-data';
import { writeOutsideLink, writeParameterNotes } from './shared-parts';
import {
  escapeText,
  writeInlineProse,
  joinBlocks,
  writeCode,
  writeCodeBlock,
  writeList,
  writeProse,
  writeType,
} from './prose';
import { writeLimits, writeSentence } from './sentences';

function listFacts(value: Value): string[] {
  const { nullable, constraints = {}, default: fallback, not, example, moreExamples = [] } = value;
  const examples = [...(example === undefined ? [] : [example]), ...moreExamples].filter(
    (it) => !it.includes('\n'),
  );
  return [
    ...FLAGS.filter((flag) => value[flag]).map((flag) => splitWords(flag).join('-').toLowerCase()),
    ...(nullable ? ['nullable'] : []),
    ...writeLimits(constraints),
    ...(fallback === undefined ? [] : [`default ${writeCode(fallback)}`]),
    ...(not ? [`not ${writeType(not)}`] : []),
    ...examples.map((it) => `example ${writeCode(it)}`),
  ];
}

function writeValues(values: NonNullable<Value['values']>): string {
  const items = values.map(({ value, name, description, deprecated }) =>
    [
      `${writeCode(value)}${deprecated ? ' (deprecated)' : ''}`,
      escapeText(name ?? ''),
      writeInlineProse(description),
    ]
      .filter(Boolean)
      .join(': '),
  );
  return items.some((item) => item.includes('\n'))
    ? `Values:\n\n${writeList(items)}`
    : `Values: ${items.join('; ')}`;
}

function writeVariants({ exclusive, discriminator, options }: Variants, index: number): string {
  const heading = capitalize(`${index > 0 ? 'and ' : ''}${exclusive ? 'one of' : 'any of'}`);
  const selector = discriminator === undefined ? '' : `, by ${writeCode(discriminator)}`;
  return `${heading}${selector}:\n\n${writeList(options.map(writeVariant))}`;
}

/** What follows a value's own line: its description, then its values, fields and variants. */
function writeBlocks(value: Value): string {
  const { title, description, externalDocs, sentences, parameter, values, fields, variants, continued } =
    value;
  return joinBlocks(
    title && `**${escapeText(title)}**`,
    writeProse(description),
    externalDocs && `See ${writeOutsideLink(externalDocs)}.`,
    sentences?.map(writeSentence).join(' '),
    parameter && writeParameterNotes(parameter),
    values && writeValues(values),
    ...(value.moreExamples ?? [])
      .filter((it) => it.includes('\n'))
      .map((it) => `Example:\n\n${writeCodeBlock('', it)}`),
    fields && writeFields(fields),
    ...[...(variants ? [variants] : []), ...(value.moreVariants ?? [])].map(writeVariants),
    continued && `[Fields](${continued.href})`,
  );
}

/** Writes all but the type of a value that is not a row, such as a body. */
export function writeDetails(value: Value): string {
  const facts = listFacts(value).join(', ');
  return joinBlocks(facts && `(${facts})`, writeBlocks(value));
}

function writeRow(head: string, value: Value, marks: (string | false | undefined)[]): string {
  const line = [`${head}${writeType(value.type)}`, ...marks, ...listFacts(value)].filter(Boolean).join(', ');
  const blocks = writeBlocks(value);
  if (!blocks) return line;
  if (blocks.startsWith('- ')) return `${line}\n${blocks}`;
  // A table, a fence or a heading has to start its own line.
  return /^[\p{L}`[*](?![` ]|\*\*)/u.test(blocks) && !/^.*\|/.test(blocks)
    ? `${line}. ${blocks}`
    : `${line}\n\n${blocks}`;
}

function writeVariant(variant: Variant): string {
  const { selectors = [], fallback } = variant;
  return writeRow('', variant, [
    ...selectors.map((selector) => `when ${writeCode(selector)}`),
    fallback && 'the default',
  ]);
}

export function writeFields(fields: Field[]): string {
  return writeList(
    fields.map((field) => {
      const { name, required, pattern, decoded, change, encoding } = field;
      const head = pattern
        ? `Keys that match ${writeCode(name)}`
        : decoded
          ? 'Decoded content'
          : writeCode(name);
      return writeRow(`${head}: `, field, [
        required && 'required',
        change,
        encoding && `as ${escapeText(encoding)}`,
      ]);
    }),
  );
}
