import { describe, expect, it } from 'vitest';
import { PACKAGE_NAMES } from '../../../plugin/clients/package-names';
import { readRuntime } from '../../../plugin/clients/printing/runtime';
import { PAGING_FAULTS } from '../../../plugin/model/paging/next-page';
import { DEFAULT_ERROR_TITLE, ERROR_FIELDS } from '../../../plugin/model/wire/error-fields';
import { GUESS_HINT, SUCCESS_PATTERNS } from '../../../plugin/model/wire/success';
import { NOT_A_STREAM } from '../../../plugin/model/wire/transport';
import type { PackageLanguage } from '../../../plugin/options';

describe.each(Object.keys(PACKAGE_NAMES) as PackageLanguage[])('the runtime for %s', (language) => {
  const source = readRuntime(language)
    .map(([, text]) => text)
    .join('\n');

  it("holds the reference's patterns and messages", () => {
    // Go's errors start in lower case and have no full stop.
    const messages = [GUESS_HINT, NOT_A_STREAM, ...Object.values(PAGING_FAULTS)].map((it) => it.slice(1, -1));
    const texts = [...Object.values(SUCCESS_PATTERNS), ...messages, DEFAULT_ERROR_TITLE];
    expect(texts.filter((text) => !source.includes(text))).toEqual([]);
  });

  it("looks for an error's reason at the reference's paths, in their order", () => {
    const words = ` ${source
      .replace(/\/\/.*|#.*/g, '')
      .match(/[\w.-]+/g)!
      .join(' ')} `;
    expect(Object.values(ERROR_FIELDS).filter((paths) => !words.includes(` ${paths.join(' ')} `))).toEqual(
      [],
    );
  });
});
