import type { GeneratedDialect } from '../generated-names';

const NAME = /^(.+)ResultsPage$/;

/** dropshot's own `ResultsPage<T>` is `UserResultsPage`, and always has these two fields. */
export const dropshot: GeneratedDialect = {
  generator: 'dropshot',
  findName: (key, { properties }) =>
    NAME.test(key) && [...(properties?.keys() ?? [])].sort().join() === 'items,next_page' ? key : undefined,
  splitName: (text) => (NAME.test(text) ? [['ResultsPage', text.replace(NAME, '$1')]] : []),
  splitArguments: () => [],
};
