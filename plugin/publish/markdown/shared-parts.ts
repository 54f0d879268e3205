/** The small parts that several twins share: badges, servers, links and what a parameter has beyond its schema. */
import type { Badge, ExampleNote, OutsideLink, ParameterNotes, Server, Spelling } from '../page-data';
import { SPELLINGS } from '../phrase-messages';
import {
  escapeText,
  writeInlineProse,
  joinBlocks,
  writeCode,
  writeLink,
  writeList,
  writeProse,
} from './prose';

/** A list item: `parts` make its first line, and `blocks` follow as paragraphs. */
export function writeItem(
  parts: (string | false | undefined)[],
  ...blocks: (string | false | undefined)[]
): string {
  return joinBlocks(parts.filter(Boolean).join(' '), ...blocks);
}

export function writeOutsideLink({ url, label = url }: OutsideLink): string {
  return url ? writeLink({ label, href: url }) : escapeText(label);
}

export function writeSpellings(spellings: Spelling[] = []): string {
  return spellings.map((spelling) => SPELLINGS[spelling]).join(' ');
}

export function writeBadges(deprecated: boolean | undefined, badges: Badge[] = []): string {
  const labels = badges.map((badge) =>
    badge.kind === 'custom' ? badge.label : badge.kind === 'sunset' ? `Ends ${badge.date}` : badge.kind,
  );
  return [...(deprecated ? ['Deprecated'] : []), ...labels]
    .map((label) => `**${escapeText(label)}.**`)
    .join(' ');
}

export function writeExampleNotes(examples: ExampleNote[]): string {
  const items = examples.map(({ label, description, sent, data, link }) =>
    writeItem(
      [
        label && `${escapeText(label)}:`,
        sent !== undefined && writeCode(sent),
        data && `for ${writeCode(data)}`,
        link && writeOutsideLink(link),
      ],
      writeProse(description),
    ),
  );
  return `Examples:\n\n${writeList(items)}`;
}

export function writeParameterNotes(notes: ParameterNotes): string {
  const { spellings, badges, deprecationNote, examples } = notes;
  return writeItem(
    [writeBadges(false, badges), writeSpellings(spellings)],
    writeProse(deprecationNote),
    examples && writeExampleNotes(examples),
  );
}

export function writeServers(servers: Server[]): string {
  return writeList(
    servers.map(({ url, template, name, description, descriptionHtml, variables = [] }) => {
      const rows = variables.map(({ values, ...variable }) =>
        writeItem([
          `${writeCode(variable.name)}: default ${writeCode(variable.default)}.`,
          values.length > 0 && `One of ${values.map(writeCode).join(', ')}.`,
          writeInlineProse(variable.description),
        ]),
      );
      const text = descriptionHtml ? writeInlineProse(descriptionHtml) : escapeText(description ?? '');
      return writeItem(
        [writeCode(template ?? (url || '/')), name && `(${escapeText(name)})`, text],
        writeList(rows),
      );
    }),
  );
}
