import { getMember } from '../../json';
import { decodePercents, findKeys, getAt, joinPointer, splitPointer } from '../tree/pointer';
import { AS_TEXT, type ReadResult, type SourceFile } from '../parse/source';
import {
  findResource,
  getIdentifiers,
  isCodeSample,
  resolveAddress,
  type ExternalReference,
  type SourcePlace,
} from './identifiers';

export type { SourcePlace };

/** Every file that a spec reaches, by location. */
export type ReadResults = Map<string, ReadResult>;

export function listSources(readResults: ReadResults): SourceFile[] {
  return [...readResults.values()].flatMap((readResult) =>
    readResult.kind === 'read' ? readResult.source : [],
  );
}

type Resolution = ({ kind: 'found' } & SourcePlace) | { kind: 'missing'; reason?: string; remedy?: string };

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

function findSchemaNamed(source: SourceFile, name: string): string[] | undefined {
  const section = [['components', 'schemas'], ['definitions']].find(
    (keys) => getMember(getAt(source.root, keys), name) !== undefined,
  );
  return section && [...section, name];
}

/** JSON Schema reads `#/$defs/Item` from the enclosing schema, not from the top of the file. */
function findEnclosed({ source, keys }: SourcePlace, fragment: string): string[] | undefined {
  if (!/^\/(\$defs|definitions)\//.test(fragment)) return undefined;
  for (let depth = keys.length; depth > 0; depth--) {
    const inner = findKeys(getAt(source.root, keys.slice(0, depth)) ?? null, fragment);
    if (inner) return [...keys.slice(0, depth), ...inner];
  }
  return undefined;
}

/** What a fragment names in `resource`. Many specs mean the top of the file even under an `$id`, so that is tried next. */
function findFragment(resource: SourcePlace, fragment: string, from?: SourcePlace): Resolution {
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
export function findInOwnFile(
  source: SourceFile,
  { address, base }: ExternalReference,
): string[] | undefined {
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
export function listLocations(
  source: SourceFile,
  { address, base, isSampleSource }: ExternalReference,
): string[] {
  const locations = [source.location, base].flatMap((uri) => resolveAddress(address, uri) ?? []);
  return [...new Set(locations)].map((location) => location + (isSampleSource ? AS_TEXT : ''));
}

/** The document or schema that a link names, among the files that have been read. */
export function findDocument(
  source: SourceFile,
  link: ExternalReference,
  readResults: ReadResults,
): SourcePlace | undefined {
  const own = findInOwnFile(source, link);
  if (own) return { source, keys: own };
  for (const location of listLocations(source, link)) {
    const readResult = readResults.get(location);
    if (readResult?.kind === 'read') return { source: readResult.source, keys: [] };
  }
  const uri = resolveAddress(link.address, link.base) ?? '';
  for (const readResult of readResults.values()) {
    const keys = readResult.kind === 'read' && getIdentifiers(readResult.source).resources.get(uri);
    if (keys) return { source: readResult.source, keys };
  }
  return undefined;
}

export function resolveReference(reference: string, from: SourcePlace, readResults: ReadResults): Resolution {
  const { source, keys } = from;
  const [address, fragment] = splitReference(reference);
  const resource = findResource(from);
  if (address === '') return findFragment({ source, keys: resource.keys }, fragment, from);

  const isSampleSource =
    keys.at(-1) === 'source' && address === reference && isCodeSample(getAt(source.root, keys.slice(0, -1)));
  const link = { address, base: resource.base, isSampleSource };
  const document = findDocument(source, link, readResults);
  if (document) return findFragment(document, fragment);
  const readResult = readResults.get(listLocations(source, link)[0] ?? '');
  return readResult?.kind === 'absent' ? { ...readResult, kind: 'missing' } : { kind: 'missing' };
}
