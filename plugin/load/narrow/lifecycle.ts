import { capitalize } from '../../words';
import type { Badge, Lifecycle } from '../document';
import { dropUndefined, listItems, readFlag, readText, toText, type SpecNode } from './node';

// OpenAPI has only the flag, so each tool has named the text in its own way.
const DEPRECATION_NOTES = [
  'x-deprecated-description',
  'x-deprecated-reason',
  'x-deprecated-message',
  'x-deprecation-message',
  'x-deprecationMessage',
  'x-speakeasy-deprecation-message',
  'x-stainless-deprecation-message',
];

function readBadges(owner: SpecNode): Badge[] {
  const listed = listItems(owner, 'x-badges').flatMap((node) => {
    const label = readText(node, 'name') ?? readText(node, 'label') ?? toText(node.value);
    return label ? [dropUndefined({ label, color: readText(node, 'color') })] : [];
  });
  const levels = [readFlag(owner, 'x-beta') ? 'beta' : undefined, readText(owner, 'x-stability-level')];
  const badges = [...listed, ...levels.flatMap((level) => (level ? { label: capitalize(level) } : []))];
  return badges.filter(
    ({ label }, index) => index === badges.findIndex((it) => it.label.toLowerCase() === label.toLowerCase()),
  );
}

export function readLifecycle(node: SpecNode): Lifecycle {
  const badges = readBadges(node);
  return dropUndefined({
    deprecationNote: DEPRECATION_NOTES.map((key) => readText(node, key)).find(Boolean),
    sunset: readText(node, 'x-sunset'),
    badges: badges.length > 0 ? badges : undefined,
  });
}
