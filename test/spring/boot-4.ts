/** The Spring example as it is after the changes that the guide "On Spring Boot 4" prints. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { globSync } from 'tinyglobby';

const GUIDE = path.join(__dirname, '../../docs/guides/spring-boot-4.md');

export interface Change {
  /** It applies to every file of this name that has the old lines. */
  fileName: string;
  oldLines: RegExp;
  newLines: string;
}

export function readChanges(): Change[] {
  return new MarkdownIt()
    .parse(readFileSync(GUIDE, 'utf8'), {})
    .filter(({ type, info }) => type === 'fence' && info.startsWith('diff '))
    .map(({ info, content }) => {
      const listLines = (otherSign: string) =>
        content
          .trimEnd()
          .split('\n')
          .filter((line) => !line.startsWith(otherSign))
          .map((line) => line.slice(1).trim());
      const escaped = listLines('+').map((line) => line.replace(/[^\w\s]/g, '\\$&'));
      return {
        fileName: /title="(.+)"/.exec(info)![1]!,
        oldLines: new RegExp(escaped.join('\\s+')),
        newLines: listLines('-').join('\n'),
      };
    });
}

/** Gives the copy's folder. A file that is up to date is left alone, so that Maven need not compile it again. */
export function writeBoot4Example(): string {
  const root = path.join(__dirname, 'target/boot-4');
  const changes = readChanges();
  for (const file of globSync(['pom.xml', '*/{pom.xml,src/**}'], { cwd: __dirname })) {
    const text = changes
      .filter(({ fileName }) => fileName === path.basename(file))
      .reduce(
        (changed, { oldLines, newLines }) => changed.replace(oldLines, () => newLines),
        readFileSync(path.join(__dirname, file), 'utf8'),
      );
    const copy = path.join(root, file);
    mkdirSync(path.dirname(copy), { recursive: true });
    if (!existsSync(copy) || readFileSync(copy, 'utf8') !== text) writeFileSync(copy, text);
  }
  return root;
}
