import fs from 'node:fs';
import path from 'node:path';

export const CASES = path.resolve(import.meta.dirname, '../fixtures/cases');

/**
 * The specs in a folder of cases, each with the results that its header comments promise:
 * `# shows: GET /a = one | two` is `{ subject: 'GET /a', strings: ['one', 'two'] }` under `shows`.
 */
export function readCases(folder = CASES) {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => {
      const file = path.join(folder, name);
      const text = fs.readFileSync(file, 'utf8');
      const listPromises = (kind: string) =>
        [...text.matchAll(new RegExp(`^# ${kind}: (?:([A-Z]+ \\S.*?) = )?(.*)$`, 'gm'))].map(
          ([, subject, rest]) => ({
            name,
            file,
            subject,
            strings: rest.split(' | '),
          }),
        );
      return { name, text, listPromises };
    });
}
