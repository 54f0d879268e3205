/** The functions and types that generated methods use. A file gets those that it needs. */
import { selectSupport, type Block } from '../../printing/support';
import { ENCODING_SUPPORT } from './encoding';
import { PAGING_SUPPORT } from './paging';
import { listTransportSupport, STREAM_SUPPORT } from './transport';

type Sources = typeof ENCODING_SUPPORT &
  typeof PAGING_SUPPORT &
  typeof STREAM_SUPPORT &
  ReturnType<typeof listTransportSupport>;

export type SupportName = keyof Sources;

function readSupport(isPackage: boolean): Map<string, Block & { name: string }> {
  const sources = {
    ...listTransportSupport(isPackage),
    ...PAGING_SUPPORT,
    ...STREAM_SUPPORT,
    ...ENCODING_SUPPORT,
  };
  return new Map(
    Object.entries(sources).map(([name, text]) => {
      const code = text.replace(/\/\*\*.*|\/\/ .*/g, '');
      return [name, { name, text, names: new Set(code.match(/(?<![.\w])\w+|(?<=\.\.\.)\w+/g)) }];
    }),
  );
}

const [FOR_DOWNLOADS, FOR_PACKAGES] = [readSupport(false), readSupport(true)];

/** The source of these names and of what they use. A package's module exports the names themselves. */
export function printSupport(used: ReadonlySet<string>, isPackage = false): string[] {
  return selectSupport(isPackage ? FOR_PACKAGES : FOR_DOWNLOADS, used).map(({ name, text }) =>
    isPackage && used.has(name) ? text.replace(/^(async |function|interface)/m, 'export $&') : text,
  );
}
