import { getMember } from '../../json';
import { decodePercents, findKeys, getAt, joinPointer, splitPointer } from '../tree/pointer';
import { AS_TEXT, type ReadResult, type Source } from '../parse/source';
import {
  findResource,
  getIdentifiers,
  isCodeSample,
  resolveAddress,
  type Link,
  type Place,
} from './identifiers';

export type { Place };

/** Every file that a spec reaches, by location. */
export type ReadResults = Map<string, ReadResult>;

export function listSources(readings: ReadResults): Source[] {
  return [...readings.values()].flatMap((reading) => (reading.kind === 'read' ? reading.source : []));
}

export type Resolution = ({ kind: 'found' } & Place) | { kind: 'missing'; reason?: string; remedy?: string };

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

/** What a fragment names in `resource`. Many specs mean the top of the file even under an `$id`, so that is tried next. */
function findFragment(resource: Place, fragment: string, from?: Place): Resolution {
  const { source } = resource;
  const { anchors } = getIdentifiers(source);
  const pointer =
    fragment === '/' ? '' : fragment === '' || fragment.startsWith('/') ? fragment : `/${fragment}`;
  const findUnder = (keys: string[]): string[] | undefined => {
    const inner = findKeys(getAt(source.root, keys) ?? null, pointer);
    return inner && [...keys, ...inner];
  };
  const findAnchor = (): string[] | undefined =>
    anchors.get(`${joinPointer(resource.keys)} ${fragment}`) ?? anchors.get(fragment);
  // Half-converted specs keep `#/definitions/Pet` for what is now under `components`, and the reverse.
  const isSchemaName = /^\/(definitions|components\/schemas)\//.test(pointer);
  const keys =
    (pointer === fragment ? undefined : findAnchor()) ??
    findUnder(resource.keys) ??
    findUnder([]) ??
    (from && findEnclosed(from, pointer)) ??
    (isSchemaName ? findSchemaNamed(source, getWantedName(`#${pointer}`)) : undefined);
  return keys ? { kind: 'found', source, keys } : { kind: 'missing' };
}

/** What an address names within its own file: a schema's `$id`, or, as early Swagger allowed, its bare name. */
export function findInOwnFile(source: Source, { address, base }: Link): string[] | undefined {
  const { resources } = getIdentifiers(source);
  const ending = `/${address.replace(/^\.?\//, '')}`;
  return (
    resources.get(resolveAddress(address, base) ?? '') ??
    findSchemaNamed(source, address) ??
    resources.get(resolveAddress(address, source.location) ?? '') ??
    [...resources].find(([uri]) => !uri.startsWith('file:') && uri.endsWith(ending))?.[1]
  );
}

/** Where a link's file may be. Files often keep an `$id` that says where they are published, not where they lie. */
export function listLocations(source: Source, { address, base, isSampleSource }: Link): string[] {
  const locations = [source.location, base].flatMap((uri) => resolveAddress(address, uri) ?? []);
  return [...new Set(locations)].map((location) => location + (isSampleSource ? AS_TEXT : ''));
}

/** The document or schema that a link names, among the files that have been read. */
export function findDocument(source: Source, link: Link, readings: ReadResults): Place | undefined {
  const own = findInOwnFile(source, link);
  if (own) return { source, keys: own };
  for (const location of listLocations(source, link)) {
    const reading = readings.get(location);
    if (reading?.kind === 'read') return { source: reading.source, keys: [] };
  }
  const uri = resolveAddress(link.address, link.base) ?? '';
  for (const reading of readings.values()) {
    const keys = reading.kind === 'read' && getIdentifiers(reading.source).resources.get(uri);
    if (keys) return { source: reading.source, keys };
  }
  return undefined;
}

export function resolveReference(reference: string, from: Place, readings: ReadResults): Resolution {
  const { source, keys } = from;
  const [address, fragment] = splitReference(reference);
  const resource = findResource(from);
  if (address === '') return findFragment({ source, keys: resource.keys }, fragment, from);

  const isSampleSource =
    keys.at(-1) === 'source' && address === reference && isCodeSample(getAt(source.root, keys.slice(0, -1)));
  const link = { address, base: resource.base, isSampleSource };
  const document = findDocument(source, link, readings);
  if (document) return findFragment(document, fragment);
  const reading = readings.get(listLocations(source, link)[0] ?? '');
  return reading?.kind === 'absent' ? { ...reading, kind: 'missing' } : { kind: 'missing' };
}
