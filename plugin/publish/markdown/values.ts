import type { Field, Value, Variant } from '../page-data';
import { joinBlocks, writeCode, writeList, writeProse, writeType } from './prose';

const FIELD_MARKS = [
  ['required', 'required'],
  ['readOnly', 'read-only'],
  ['writeOnly', 'write-only'],
  ['deprecated', 'deprecated'],
] as const;

function listFacts({ nullable, constraints = {}, default: fallback, not }: Value): string[] {
  return [
    ...(nullable ? ['nullable'] : []),
    ...Object.entries(constraints).map(([keyword, limit]) => `${keyword} ${writeCode(limit)}`),
    ...(fallback === undefined ? [] : [`default ${writeCode(fallback)}`]),
    ...(not ? [`not ${writeType(not)}`] : []),
  ];
}

/** What follows a value's own line: its description, then its values, fields and variants. */
export function writeDetails({ description, values, fields, variants, continued }: Value): string {
  const choices = values?.map(({ value, name, description }) =>
    [writeCode(value), name, writeProse(description)].filter(Boolean).join(': '),
  );
  const selector = variants?.discriminator === undefined ? '' : `, by ${writeCode(variants.discriminator)}`;
  return joinBlocks(
    writeProse(description),
    choices && `Values: ${choices.join('; ')}`,
    fields && writeFields(fields),
    variants &&
      `${variants.exclusive ? 'One of' : 'Any of'}${selector}:\n\n${writeList(variants.options.map(writeVariant))}`,
    continued && `[Fields](${continued.href})`,
  );
}

function writeRow(head: string, value: Value, marks: string[]): string {
  const line = [`${head}${writeType(value.type)}`, ...marks, ...listFacts(value)].join(', ');
  const details = writeDetails(value).replaceAll('\n\n', '\n');
  if (!details) return line;
  return details.startsWith('- ') ? `${line}\n${details}` : `${line}. ${details}`;
}

function writeVariant(variant: Variant): string {
  return writeRow(
    '',
    variant,
    (variant.selectors ?? []).map((selector) => `when ${writeCode(selector)}`),
  );
}

export function writeFields(fields: Field[]): string {
  return writeList(
    fields.map((field) => {
      const marks: string[] = FIELD_MARKS.filter(([key]) => field[key]).map(([, mark]) => mark);
      return writeRow(
        `${writeCode(field.name)}: `,
        field,
        field.encoding ? [...marks, `as ${field.encoding}`] : marks,
      );
    }),
  );
}
