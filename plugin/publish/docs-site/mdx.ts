/** The site's MDX as plain Markdown, for twins and search. The pages get the real thing from the bundler. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../../load/disk/files';

const FRONT_MATTER = /^\uFEFF?---\n.*?\n---(\n|$)/s;
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const PIECES = new RegExp(
  [
    // Code, which stays as it is.
    String.raw`(?<code>^[ \t]*(?<fence>\`{3,}|~{3,})[^\`\n]*\n[^]*?^[ \t]*\k<fence>|(?<ticks>\`+)[^\`\n][^\n]*?\k<ticks>)`,
    String.raw`(?<module>^(?:import|export) [^]*?(?=\n\n|$(?![^])))`,
    String.raw`\{\/\*(?: *#(?<id>[^\s*#]+))?[^]*?\*\/\}`,
    String.raw`<(?<slash>\/?)(?<name>[A-Z][\w.]*)(?<props>(?:[^<>{}"']|"[^"]*"|'[^']*'|${BRACES})*)>`,
  ]
    .join('|')
    .replaceAll('\\`', '`'),
  'gm',
);
const PARTIAL = /^import (\w+) from ['"](.+\.mdx?)['"]/gm;
/** Stands where a component opened or closed. */
const EDGE = '\0';

function readProp(props: string, ...names: string[]): string | undefined {
  const values = names.map((name) => new RegExp(String.raw`\b${name}=(["'])(.*?)\1`).exec(props)?.[2]);
  return values.find(Boolean);
}

/** What a component says by its props alone. */
function describeComponent(name: string, props: string): string {
  const subject = /^Api(Signature|Snippet|Type)$/.test(name) && readProp(props, 'operation', 'type');
  if (subject) return `See \`${subject}\` in the API \`${readProp(props, 'api')}\`.`;
  const label = readProp(props, 'label', 'title') ?? (name === 'TabItem' && readProp(props, 'value'));
  return label ? `**${label}**` : '';
}

/** In MDX, a component's content may be indented. Markdown would read that as code. */
function dedent(text: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(text)?.[0].length ?? 0;
  return text.replace(new RegExp(`^[ \\t]{0,${margin}}`, 'gm'), '').trim();
}

/** Imported Markdown files are written in the places where they are used. */
export function readMdx(siteDir: string, file: string, importers: string[] = []): string {
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n').replace(FRONT_MATTER, '');
  const partials = new Map<string, string>();
  const text = source.replace(PIECES, (piece, ...rest) => {
    const { code, module, id, slash, name, props = '' } = rest.at(-1) as Record<string, string | undefined>;
    if (code) return code;
    for (const [, local, from] of module?.matchAll(PARTIAL) ?? [])
      partials.set(
        local!,
        path.resolve(
          path.dirname(file),
          from!.replace(/^@site/, () => siteDir),
        ),
      );
    if (!name) return id ? `{#${id}}` : '';
    const at = rest.at(-3) as number;
    const before = source.slice(source.lastIndexOf('\n', at) + 1, at);
    const after = source.slice(at + piece.length).split('\n', 1)[0]!;
    const partial = slash ? undefined : partials.get(name);
    const isPartial = partial && isFile(partial) && ![...importers, file].includes(partial);
    const content = isPartial
      ? readMdx(siteDir, partial, [...importers, file])
      : describeComponent(name, props);
    return before.trim() && after.trim() ? content : EDGE + content + EDGE;
  });
  return text.split(EDGE).map(dedent).filter(Boolean).join('\n\n');
}
