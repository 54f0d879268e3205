/**
 * Random sites round the specs of `marked-specs.ts`: overlays take over some marks, an older version has none, and the
 * folder and the options hold secrets of their own.
 */
import fc from 'fast-check';
import { AUDIENCE, markedSpecFiles } from './marked-specs';

const MARKS = ['x-internal', 'x-roles', 'x-permission'];

/** Takes the marks that hide an object off it, in place. The last object comes first, so that removals keep indexes. */
function takeMarks(value: unknown, isTaken: () => boolean, keys: string[] = []) {
  if (typeof value !== 'object' || value === null) return [];
  const step = (key: string) => (Array.isArray(value) ? `[${key}]` : `['${key}']`);
  const inner = Object.entries(value).flatMap(([key, it]) =>
    takeMarks(it, isTaken, [...keys, step(key)]).reverse(),
  );
  const marks = Object.entries(value).filter(([key]) => MARKS.includes(key));
  if (marks.length === 0 || value['x-roles']?.includes('partner') || !isTaken()) return inner.reverse();
  for (const [key] of marks) delete value[key];
  return [...inner.reverse(), { target: `$${keys.join('')}`, update: Object.fromEntries(marks) }];
}

function createSiteFiles(spec: Record<string, object>, choices: Iterator<boolean>) {
  const flip = (): boolean => choices.next().value;
  const files: Record<string, string | object> = {};
  const written = JSON.stringify(spec);
  const usesOverlays = flip();

  for (const [name, file] of Object.entries<object>(JSON.parse(written))) {
    // A tag that is removed leaves its operations, and a whole file cannot be removed.
    const actions = takeMarks(file, () => usesOverlays && flip()).map(({ target, update }) =>
      !/^\$(\['tags'\].*)?$/.test(target) && flip() ? { target, remove: true } : { target, update },
    );
    files[name] = file;
    if (actions.length > 0) files[name.replace('.json', '.overlay.json')] = { overlay: '1.1.0', actions };
  }

  // The older version has other names for some of the schemas that stay. A subclass's name is data, so it is kept.
  const renamed = [...new Set(written.match(/(?<=\/)Keep\d+x(?=")/g))].filter(
    (name) => !written.includes(`"/${name}"`) && !written.includes(`["${name}"`) && flip(),
  );
  const older = renamed.reduce((text, name) => text.replaceAll(name, `${name}Former`), written);
  for (const [name, file] of Object.entries<object>(JSON.parse(older))) {
    takeMarks(file, () => true);
    files[`v1/${name}`] = file;
  }

  const raw = ['api.json.bak', 'api.json~', '.old/api.json', 'drafts/Zq1x.md', 'Zq2x.svg'];
  for (const name of raw) if (flip()) files[name] = written;
  const options = {
    audience: { roles: [...AUDIENCE.roles, 'Zq3x'] },
    apis: {
      'v1-api': { versionOf: 'api', versionLabel: '0', changelogOnly: flip() },
      'zq-4': { title: 'Zq5x' },
    },
  };
  return { files, options, kept: [...new Set(written.match(/Keep\d+x/g))].sort() };
}

export const markedSites = (version: string) =>
  fc
    .tuple(markedSpecFiles(version), fc.noShrink(fc.infiniteStream(fc.noBias(fc.boolean()))))
    .map(([spec, choices]) => createSiteFiles(spec, choices));
