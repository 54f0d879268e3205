import { YAMLException } from 'js-yaml';
import { Refusal, refuseDepth, refuseExpansion } from '../limits';

interface Unparsed {
  file: string;
  format: 'yaml' | 'json';
  text: string;
}

/** The parser says where it gave up. For text that was pasted or saved badly, that is not the cause. */
function suggestRemedy({ format, text }: Unparsed, line: number | undefined): string {
  if (/^\s*```/.test(text)) return 'The file starts with a Markdown code fence. Delete both ``` lines.';

  const spaceLine = text.split('\n', line).findIndex((it) => /^[ -]*\u00A0|:\u00A0/.test(it)) + 1;
  if (spaceLine > 0) return `Line ${spaceLine} has a no-break space (U+00A0). Replace it with a plain space.`;

  return format === 'json'
    ? 'Look for a missing comma, quote or bracket at or just before this place.'
    : 'Check the indentation here, and quote any value that holds ": " or starts with a symbol.';
}

/** Turns the parser's error into a `Refusal`, and returns any other as it is. */
export function explainSyntax(error: unknown, unparsed: Unparsed): unknown {
  if (!(error instanceof YAMLException)) return error;
  const position = {
    file: unparsed.file,
    line: error.mark && error.mark.line + 1,
    column: error.mark && error.mark.column + 1,
  };
  if (error.reason.includes('maxDepth')) return refuseDepth(position);
  if (error.reason.includes('maxTotalMergeKeys')) return refuseExpansion(position);
  return new Refusal(
    position,
    `The file is not valid ${unparsed.format.toUpperCase()}: ${error.reason}.`,
    suggestRemedy(unparsed, position.line),
  );
}
