import type { Operation } from '../model/api';
import { claimName, toSlug } from '../words';
import type { Snippet } from './types';

// Redoc's `lang` takes GitHub's names for languages. These differ from Prism's.
const SYNTAXES = new Map([
  ['c#', 'csharp'],
  ['c++', 'cpp'],
  ['curl', 'bash'],
  ['golang', 'go'],
  ['node', 'javascript'],
  ['node.js', 'javascript'],
  ['nodejs', 'javascript'],
  ['objective-c', 'objectivec'],
  ['sh', 'bash'],
  ['shell', 'bash'],
]);

/** The spec's own `x-codeSamples`. A label that a generated tab has too is marked as the spec's. */
export function listSamples({ codeSamples }: Operation, generated: Snippet[]): Snippet[] {
  const ids = new Set<string>();
  return codeSamples.map(({ language, label = language, source }) => ({
    id: claimName(ids, `sample-${toSlug(label)}`),
    label: generated.some((it) => it.label.toLowerCase() === label.toLowerCase()) ? `${label} (spec)` : label,
    syntax:
      SYNTAXES.get(language.toLowerCase()) ?? (language.toLowerCase().replace(/[^a-z0-9-]/g, '') || 'text'),
    call: source.trimEnd(),
  }));
}
