/** Cuts the lists and the code of a very long page, so that its HTML stays under 400 KB however large the API is. */
import type { PageHead } from '../page-data';
import { escapeHtml } from '../text/html';

/** The rest is for the site's layout, and for what the estimate misses. */
const MAX_BYTES = 320_000;
/** The lists that grow with a spec, by their key in the page data, with the bytes of markup round one item. */
const MARKUP_BYTES = new Map(
  Object.entries({
    apis: 150,
    changes: 280,
    children: 500,
    details: 70,
    fields: 240,
    instances: 300,
    operations: 30,
    options: 300,
    problems: 200,
    releases: 700,
    tags: 500,
    types: 60,
    values: 30,
    webhooks: 30,
  }),
);
/** An operation in a list has a badge and a signature, but in the changelog it is a bare link. */
const METHOD_BYTES = 140;
const FEWEST_INNER_ITEMS = 3;
/** The keys of code that grows with a spec, such as the `pom.xml` that lists each wrapper. */
const CODE_KEYS = new Set(['call', 'code', 'generatorPom', 'sample']);
const MAX_CODE_LENGTH = 20_000;

const isLongCode = (value: unknown, key: string): value is string =>
  typeof value === 'string' && value.length > MAX_CODE_LENGTH && CODE_KEYS.has(key);

/** How many items a list keeps, and how many a list inside one keeps. */
interface Limits {
  outer: number;
  inner: number;
}

function estimateBytes(value: unknown, key = ''): number {
  if (isLongCode(value, key)) return Buffer.byteLength(escapeHtml(value));
  if (typeof value === 'string') return Buffer.byteLength(value) + (key === 'method' ? METHOD_BYTES : 0);
  if (typeof value !== 'object' || value === null) return 0;
  let bytes = 0;
  if (Array.isArray(value)) {
    const markup = MARKUP_BYTES.get(key) ?? 0;
    for (const item of value) bytes += markup + estimateBytes(item);
  } else for (const name in value) bytes += estimateBytes(value[name as never], name);
  return bytes;
}

function cut(value: unknown, limits: Limits, key = ''): unknown {
  if (isLongCode(value, key)) return `${value.slice(0, MAX_CODE_LENGTH).replace(/\n.*$/, '')}\n…`;
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, cut(it, limits, name)]));
  return MARKUP_BYTES.has(key)
    ? value.slice(0, limits.outer).map((item) => cut(item, { ...limits, outer: limits.inner }))
    : value.map((item) => cut(item, limits));
}

/** The page with the most items that fit, or with `fewest` if none does. */
function cutToFit(page: object, fewest: number, toLimits: (count: number) => Limits): object {
  let [fitting, tooMany] = [fewest, Math.ceil(MAX_BYTES / Math.min(...MARKUP_BYTES.values()))];
  while (tooMany - fitting > 1) {
    const count = Math.floor((fitting + tooMany) / 2);
    if (estimateBytes(cut(page, toLimits(count))) <= MAX_BYTES) fitting = count;
    else tooMany = count;
  }
  return cut(page, toLimits(fitting)) as object;
}

/** Returns `undefined` for a page that is shown whole. One with no twin is, since a reader could not get at the rest. */
export function makeExcerpt(page: object): object | undefined {
  const bytes = estimateBytes(page);
  if (bytes <= MAX_BYTES || !(page as PageHead).markdownUrl) return undefined;
  // Other pages link to the outer items, such as tags and problems, so those stay as long as they can.
  const withAllOuter = cutToFit(page, FEWEST_INNER_ITEMS, (inner) => ({ outer: Infinity, inner }));
  const excerpt =
    estimateBytes(withAllOuter) <= MAX_BYTES
      ? withAllOuter
      : cutToFit(page, FEWEST_INNER_ITEMS, (count) => ({ outer: count, inner: count }));
  return estimateBytes(excerpt) < bytes ? excerpt : undefined;
}
