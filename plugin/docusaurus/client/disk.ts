/** How the server bundle reads page data. The browser's bundle has this code too, and never calls it. */

declare const OPENAPI_GENERICS_OUTPUT: { outDir: string; baseUrl: string };
declare const __non_webpack_require__: (name: 'node:fs') => {
  readFileSync: (file: string, encoding: 'utf8') => string;
};

/** Pages are rendered in the order of their bundles, so this holds the listing and the bundle in use. */
const RECENT_FILES = 4;
const recent = new Map<string, unknown>();

export function readFromDisk<Data>(url: string): Data {
  const { outDir, baseUrl } = OPENAPI_GENERICS_OUTPUT;
  const file = `${outDir}/${decodeURIComponent(url.slice(baseUrl.length))}`;
  const data: unknown =
    recent.get(url) ?? JSON.parse(__non_webpack_require__('node:fs').readFileSync(file, 'utf8'));
  recent.delete(url);
  recent.set(url, data);
  if (recent.size > RECENT_FILES) recent.delete(recent.keys().next().value!);
  return data as Data;
}
