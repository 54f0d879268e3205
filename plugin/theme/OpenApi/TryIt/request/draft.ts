import {
  parseJsonAsWritten,
  type Input,
  type Json,
  type PageState,
  type RequestBody,
  type TryItData,
} from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { liftPasswords } from './passwords';

/** What a control holds. */
export type InputValue = string | File[];

/** The form as the reader has filled it. Credentials are kept apart. */
export interface RequestDraft {
  parameters: InputValue[];
  /** An index in the operation's bodies. */
  body: number;
  /** For each body, its inputs' entries, or the whole body and then its passwords. */
  bodies: InputValue[][];
  withCookies: boolean;
  /** Set only on the request that **Next page** sends. */
  page?: PageState;
}

function startBody(body: RequestBody): InputValue[] {
  if ('inputs' in body) return body.inputs.map(({ initial }) => initial);
  return body.kind === 'binary' ? [[]] : liftPasswords(body.examples[0]?.text ?? '', body.passwords);
}

export function startDraft({ parameters, bodies }: TryItData): RequestDraft {
  return {
    parameters: parameters.map(({ initial }) => initial),
    body: 0,
    bodies: bodies.map(startBody),
    withCookies: false,
  };
}

export function replaceAt<Item>(items: Item[], index: number, item: Item): Item[] {
  return items.map((other, at) => (at === index ? item : other));
}

/** The draft with `replacement` for each password that it has. One that was typed into JSON or XML is masked. */
export function replacePasswords(
  { parameters, bodies }: TryItData,
  draft: RequestDraft,
  replacement: string,
): RequestDraft {
  const replace = (inputs: Input[], entries: InputValue[]): InputValue[] =>
    entries.map((entry, index) => (inputs[index]!.password && entry ? replacement : entry));
  return {
    ...draft,
    parameters: replace(parameters, draft.parameters),
    bodies: bodies.map((body, index) => {
      const entries = draft.bodies[index]!;
      if (body.kind === 'binary') return entries;
      if ('inputs' in body) return replace(body.inputs, entries);
      if (body.password) return [entries[0] ? replacement : ''];
      return liftPasswords(entries[0] as string, body.passwords).map((it, at) =>
        at === 0 ? it : replacement,
      );
    }),
  };
}

/** Servers answer a missing file with little more than a 400 or a 500, so the form names it. */
export function checkFiles({ bodies }: TryItData, draft: RequestDraft): void {
  const [body, entries = []] = [bodies[draft.body], draft.bodies[draft.body]];
  if (body?.kind === 'binary' && body.required && !entries[0]?.length)
    throw new Failure('file', body.accepted);
  const missing = (body?.kind === 'multipart' ? body.inputs : []).find(
    ({ editor, required }, index) => editor.startsWith('file') && required && !entries[index]?.length,
  );
  if (missing) throw new Failure('file', missing.name);
}

/** A scalar stays the text that was typed, so no digit is lost. `undefined` means that nothing is sent. */
export function readEntry({ name, editor }: Input, entry: InputValue | undefined): Json | undefined {
  if (typeof entry !== 'string' || (editor === 'text' ? entry : entry.trim()) === '') return undefined;
  if (editor === 'lines') return entry.split(/\r?\n/).filter(Boolean);
  if (editor !== 'json') return entry;
  const value = parseJsonAsWritten(entry);
  if (value === undefined) throw new Failure('json', name);
  return value;
}
