/** The functions that generated methods call. They follow `model/serialize.ts`. A file gets those that it uses. */
const SUPPORT = {
  readJson: `/** Like \`response.json()\`, but an integer beyond 2^53 becomes a \`bigint\` and keeps every digit. */
async function readJson<T>(response: Response): Promise<T> {
  const text = await response.text();
  if (!text) return undefined as T;
  const mark = \`\${Math.random()}:\`;
  const marked = text.replace(/"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|-?\\d[\\d.eE+-]*/g, (token) =>
    /^-?\\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? \`"\${mark}\${token}"\` : token,
  );
  return JSON.parse(marked, (_key, value) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}`,
  writeJson: `/** Like \`JSON.stringify\`, but it writes a \`bigint\` as a number. */
function writeJson(value: unknown, indent?: number): string {
  const mark = \`\${Math.random()}:\`;
  const replacer = (_key: string, it: unknown) => (typeof it === 'bigint' ? mark + it : it);
  const text = JSON.stringify(value ?? null, replacer, indent);
  return text.replace(new RegExp(\`"\${mark}(-?\\\\d+)"\`, 'g'), '$1');
}`,
  toText: `function toText(value: unknown): string {
  return typeof value === 'object' ? writeJson(value) : String(value);
}`,
  toBase64: `function toBase64(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)));
}`,
  encode: `function encode(value: unknown): string {
  return encodeURIComponent(toText(value));
}`,
  encodeKeepingReserved: `function encodeKeepingReserved(value: unknown): string {
  return toText(value).replace(/[^:/?@!$'()*,;]+/g, encodeURIComponent);
}`,
  isObject: `function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}`,
  listItems: `/** A list's items, a lone value, or nothing for a value that is not set. */
function listItems(value: unknown): unknown[] {
  return [value].flat().filter((item) => item !== undefined && item !== null);
}`,
  listPieces: `/** A list's items, or an object's keys and values. */
function listPieces(value: unknown, exploded: boolean, escape: (value: unknown) => string): string[] {
  if (!isObject(value)) return listItems(value).map(escape);
  return Object.entries(value).flatMap(([key, member]) => {
    if (member === undefined || member === null) return [];
    return exploded ? [\`\${escape(key)}=\${escape(member)}\`] : [escape(key), escape(member)];
  });
}`,
  toMatrix: `/** \`;color=blue,black\` */
function toMatrix(name: string, value: unknown, exploded: boolean): string {
  const pieces = listPieces(value, exploded, encode);
  if (exploded && isObject(value)) return pieces.map((piece) => \`;\${piece}\`).join('');
  return (exploded ? pieces : [pieces.join(',')])
    .map((piece) => \`;\${encode(name)}\${piece && '='}\${piece}\`)
    .join('');
}`,
  toPairs: `/** \`color=blue&color=black\` */
function toPairs(name: string, value: unknown, escape = encode): string[] {
  return listItems(value).map((item) => \`\${encode(name)}=\${escape(item)}\`);
}`,
  toMemberPairs: `/** \`R=100&G=200\` */
function toMemberPairs(name: string, value: unknown, escape = encode): string[] {
  if (!isObject(value)) return toPairs(name, value, escape);
  return Object.entries(value).flatMap(([key, member]) => toPairs(key, member, escape));
}`,
  toDeepPairs: `/** \`color[R]=100&color[G]=200\` */
function toDeepPairs(name: string, value: unknown, escape = encode): string[] {
  if (!isObject(value)) return toPairs(name, value, escape);
  return Object.entries(value).flatMap(([key, member]) => toDeepPairs(\`\${name}[\${key}]\`, member, escape));
}`,
  toDelimitedPair: `/** \`color=blue,black\` */
function toDelimitedPair(name: string, value: unknown, delimiter: string, escape = encode): string[] {
  const pieces = listPieces(value, false, escape);
  return pieces.length > 0 ? [\`\${encode(name)}=\${pieces.join(delimiter)}\`] : [];
}`,
  toJsonPart: `function toJsonPart(value: unknown, type: string): Blob | undefined {
  return value === undefined ? undefined : new Blob([writeJson(value)], { type });
}`,
  toFormData: `function toFormData(parts: [name: string, value: unknown][]): FormData {
  const form = new FormData();
  for (const [name, value] of parts) {
    for (const item of listItems(value)) form.append(name, item instanceof Blob ? item : String(item));
  }
  return form;
}`,
};

export type SupportName = keyof typeof SUPPORT;

const NAMES = Object.keys(SUPPORT) as SupportName[];

const CALLED = new Map(
  NAMES.map((name) => [
    name,
    NAMES.filter((other) => new RegExp(`(?<!\\.)\\b${other}\\b`).test(SUPPORT[name])),
  ]),
);

/** The source of these functions and of those that they call. */
export function printSupport(used: ReadonlySet<SupportName>, exported = false): string[] {
  const needed = new Set(used);
  for (const name of needed) for (const called of CALLED.get(name)!) needed.add(called);
  return NAMES.filter((name) => needed.has(name)).map((name) =>
    exported && used.has(name) ? SUPPORT[name].replace(/^(async )?function/m, 'export $&') : SUPPORT[name],
  );
}
