import { useState } from 'react';
import type { Input, TryItData } from '@theme/OpenApiInternals';
import { replacePasswords, startDraft, type InputValue, type RequestDraft } from './draft';
import { liftPasswords, MASK, replaceMembers } from './passwords';

// In memory, as credentials are: a request may hold anything.
const drafts = new Map<string, RequestDraft>();

const SECRET = /(token|secret|passw(or)?d|pwd|jwt|api.?key|authorization)\b(?!-)/i;

/** Empties the passwords, and any other input that is named as a credential is, such as a pasted refresh token. */
export function dropSecrets(data: TryItData, typed: RequestDraft): RequestDraft {
  const draft = replacePasswords(data, typed, '');
  const dropMembers = (text: string): string =>
    replaceMembers(text, (value, name) => (SECRET.test(name) && value !== MASK ? '' : value));
  const drop = (inputs: Input[], entries: InputValue[]): InputValue[] =>
    entries.map((entry, index) =>
      SECRET.test(inputs[index]!.name) ? '' : typeof entry === 'string' ? dropMembers(entry) : entry,
    );
  const bodies = data.bodies.map((body, index) => {
    const entries = draft.bodies[index]!;
    if (body.kind === 'binary') return entries;
    if ('inputs' in body) return drop(body.inputs, entries);
    const [text = '', ...passwords] = entries as string[];
    if (body.kind === 'json') return [dropMembers(text), ...passwords];
    const hasSecret = SECRET.test(body.passwords.reduce((rest, name) => rest.replaceAll(name, ''), text));
    const [example = ''] = liftPasswords(body.examples[0]?.text ?? '', body.passwords);
    return [hasSecret ? example : text, ...passwords];
  });
  return { ...draft, parameters: drop(data.parameters, draft.parameters), bodies };
}

/** The request that the reader left on this operation for this server, without its secrets, or else the examples. */
export function useKeptDraft(
  data: TryItData,
  server: string | undefined,
): [RequestDraft, (draft: RequestDraft) => void] {
  // A draft's entries go by position, so one from before a deploy must not meet other inputs.
  const key = JSON.stringify([data.api, data.slug, server, data.parameters, data.bodies]);
  const [state, setState] = useState(() => ({
    server,
    draft: drafts.get(key) ?? startDraft(data),
    isEdited: false,
  }));
  if (state.server !== server) {
    const draft = state.isEdited ? dropSecrets(data, state.draft) : state.draft;
    setState({ server, draft, isEdited: false });
  }
  return [
    state.draft,
    (draft) => {
      drafts.set(key, dropSecrets(data, draft));
      setState({ server, draft, isEdited: true });
    },
  ];
}
