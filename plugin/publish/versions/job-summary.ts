import fs from 'node:fs';

/** GitHub refuses a step's summary of more than 1 MiB, and then shows none of it. */
const MAX_BYTES = 1_000_000;

/** Adds Markdown to the summary of the GitHub Actions job that this process runs in, if it runs in one. */
export function addToJobSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const bytes = Buffer.from(`${markdown}\n\n`);
  const note = '\n\nThe list is too long for a summary. The log of this step has all of it.\n\n';
  const fitting = bytes.subarray(0, bytes.lastIndexOf('\n', MAX_BYTES));
  fs.appendFileSync(file, bytes.length > MAX_BYTES ? `${fitting.toString()}${note}` : bytes);
}
