import { getMember } from '../json';
import { decodePercents, findKeys, getAt, splitPointer } from './pointer';
import type { Reading, Source } from './source';

export interface Place {
  source: Source;
  keys: string[];
}

/** Every file that a spec reaches, by location. */
export type Readings = Map<string, Reading>;

export type Resolution = ({ kind: 'found' } & Place) | { kind: 'missing'; reason?: string; remedy?: string };

export function resolveAddress(address: string, source: Source): string | undefined {
  return URL.canParse(address, source.location) ? new URL(address, source.location).href : undefined;
}

function splitReference(reference: string): [address: string, fragment: string] {
  const index = reference.indexOf('#');
  return index < 0 ? [reference, ''] : [reference.slice(0, index), reference.slice(index + 1)];
}

/** The name that a reference asks for: that of a component, or else its last key or its file's name. */
export function getWantedName(reference: string): string {
  const [address, fragment] = splitReference(reference);
  const keys = splitPointer(decodePercents(fragment));
  if (keys[0] === 'definitions' && keys.length > 1) return keys.slice(1).join('/');
  if (keys[0] === 'components' && keys.length > 2) return keys.slice(2).join('/');
  const file = decodePercents(address.replace(/\?.*/s, '')).split(/[/\\]/).at(-1);
  return keys.at(-1) || fragment || file?.replace(/\.(ya?ml|json)$/i, '') || 'Schema';
}

function findSchemaNamed(source: Source, name: string): string[] | undefined {
  const section = [['components', 'schemas'], ['definitions']].find(
    (keys) => getMember(getAt(source.root, keys), name) !== undefined,
  );
  return section && [...section, name];
}

/** JSON Schema reads `#/$defs/Item` from the enclosing schema, not from the top of the file. */
function findEnclosed({ source, keys }: Place, fragment: string): string[] | undefined {
  if (!/^\/(\$defs|definitions)\//.test(fragment)) return undefined;
  for (let depth = keys.length; depth > 0; depth--) {
    const inner = findKeys(getAt(source.root, keys.slice(0, depth)) ?? null, fragment);
    if (inner) return [...keys.slice(0, depth), ...inner];
  }
  return undefined;
}

function findInFile(from: Place, fragment: string): Resolution {
  const { source } = from;
  // Half-converted specs keep `#/definitions/Pet` for what is now under `components`, and the reverse.
  const isSchemaName = /^\/?(definitions|components\/schemas)\//.test(fragment);
  const pointer = fragment === '' || fragment.startsWith('/') ? fragment : `/${fragment}`;
  const keys =
    source.identifiers.get(`#${fragment}`) ??
    findKeys(source.root, pointer === '/' ? '' : pointer) ??
    findEnclosed(from, pointer) ??
    (isSchemaName ? findSchemaNamed(source, getWantedName(`#${pointer}`)) : undefined);
  return keys ? { kind: 'found', source, keys } : { kind: 'missing' };
}

/** What an address names within its own file: a schema's `$id`, or, as early Swagger allowed, its bare name. */
export function findLocalAddress(source: Source, address: string): string[] | undefined {
  const relative = `/${address.replace(/^\.?\//, '')}`;
  return (
    source.identifiers.get(address) ??
    findSchemaNamed(source, address) ??
    [...source.identifiers].find(([id]) => id.includes(':') && id.endsWith(relative))?.[1]
  );
}

export function resolveReference(reference: string, from: Place, readings: Readings): Resolution {
  const [address, fragment] = splitReference(reference);
  if (address === '') return findInFile(from, fragment);

  const local = findLocalAddress(from.source, address);
  if (local) {
    if (!fragment.startsWith('/') && fragment !== '') return findInFile({ ...from, keys: local }, fragment);
    const inner = findKeys(getAt(from.source.root, local) ?? null, fragment);
    return inner ? { kind: 'found', source: from.source, keys: [...local, ...inner] } : { kind: 'missing' };
  }
  const reading = readings.get(resolveAddress(address, from.source) ?? '');
  if (reading?.kind === 'read') return findInFile({ source: reading.source, keys: [] }, fragment);
  return reading?.kind === 'absent' ? { ...reading, kind: 'missing' } : { kind: 'missing' };
}
