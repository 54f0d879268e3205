import { capitalize, count } from '../../words';
import { escapeText, joinBlocks, writeCode, writeList } from '../markdown/prose';
import { escapeInline } from '../markdown/syntax';
import type { ChangeEntry, ChangeGroup, ChangelogPage, ChangeText } from './data';

function writeText(text: ChangeText): string {
  return text
    .map((part) => {
      // Words may have a status in them, which is the spec's text.
      if (typeof part === 'string') return escapeInline(part.replace(/\s/g, ' '));
      return part.href ? `[${writeCode(part.code)}](${encodeURI(part.href)})` : writeCode(part.code);
    })
    .join('');
}

function writeChange({ message, details, operations, operationCount }: ChangeEntry): string {
  const names = operations.map(({ name, href }) => writeText([{ code: name, href }]));
  if (operationCount > names.length) names.push(`and ${operationCount - names.length} more`);
  const affected = operationCount > 0 ? [`${count(operationCount, 'operation')}: ${names.join(', ')}`] : [];
  return [writeText(message), writeList([...details.map(writeText), ...affected])].filter(Boolean).join('\n');
}

/** `hashes` is the level of the headings: `##`. */
export function writeChanges(groups: ChangeGroup[], hashes: string): string {
  const blocks = groups.flatMap(({ level, changes }) => [
    `${hashes} ${capitalize(level)} (${changes.length})`,
    writeList(changes.map(writeChange)),
  ]);
  return joinBlocks(...blocks) || 'No changes.';
}

export function writeChangelog({ breadcrumbs, releases }: ChangelogPage): string {
  return joinBlocks(
    `# Changelog of ${escapeText(breadcrumbs[0]!.label)}`,
    ...releases.flatMap(({ label, previousLabel, groups }) => [
      `## ${escapeText(label)}`,
      `Changes since ${escapeText(previousLabel)}.`,
      writeChanges(groups, '###'),
    ]),
  );
}
