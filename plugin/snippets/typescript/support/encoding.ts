/** The TypeScript that reads and writes values, as `model/wire/serialize.ts` does. */
export const ENCODING_SUPPORT = {
  readJson: `async function readJson<T>(response: Response): Promise<T> {
  const text = await response.text();
  return text && response.ok ? parseJson(text) : (undefined as T);
}`,
  parseJson: `/** An integer beyond 2^53 becomes a \`bigint\`, and keeps every digit. */
function parseJson<T>(text: string): T {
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
  keeping: `/** An encoder that leaves these characters as they are, and what is encoded already. */
function keeping(kept: string): (value: unknown) => string {
  return (value) =>
    toText(value).replace(/%[\\da-f]{2}|[^]/giu, (it) => (it.length === 3 || kept.includes(it) ? it : encode(it)));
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
function toMatrix(name: string, value: unknown, exploded: boolean, escape = encode): string {
  const pieces = listPieces(value, exploded, escape);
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
  toMultipart: `/** Each item of a list is a part. A file's own media type goes before the one that is given. */
function toMultipart(type: string, parts: [name: string, value: unknown, type?: string][]): Blob {
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join('');
  const pieces = parts.flatMap(([name, value, partType]) =>
    listItems(value).flatMap((item) => {
      const file = item instanceof Blob ? item : undefined;
      const fileName = file instanceof File ? file.name.replace(/["\\\\\\r\\n]/g, encodeURIComponent) : 'blob';
      const lines = [\`--\${boundary}\`, \`Content-Disposition: form-data; name="\${name}"\`];
      if (file) lines[1] += \`; filename="\${fileName}"\`;
      if (partType) lines.push(\`Content-Type: \${file?.type || partType}\`);
      return [\`\${lines.join('\\r\\n')}\\r\\n\\r\\n\`, file ?? String(item), '\\r\\n'];
    }),
  );
  return new Blob([...pieces, \`--\${boundary}--\\r\\n\`], { type: \`\${type}; boundary=\${boundary}\` });
}`,
};
