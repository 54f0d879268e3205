import {
  parseJson,
  type Input,
  type Json,
  type PageState,
  type RequestBody,
  type TryItData,
} from '@theme/OpenApiInternals';
import { Failure } from '../failure';

/** What a control holds. */
export type InputValue = string | File[];

/** The form as the reader has filled it. Credentials are kept apart. */
export interface RequestDraft {
  parameters: InputValue[];
  /** An index in the operation's bodies. */
  body: number;
  /** For each body, its inputs' entries, or the one entry that is the whole body. */
  bodies: InputValue[][];
  withCookies: boolean;
  /** Set only on the request that **Next page** sends. */
  page?: PageState;
}

function startBody(body: RequestBody): InputValue[] {
  if ('inputs' in body) return body.inputs.map(({ initial }) => initial);
  return body.kind === 'binary' ? [[]] : [body.examples[0]?.text ?? ''];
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

/** A scalar stays the text that was typed, so no digit is lost. `undefined` means that nothing is sent. */
export function readEntry({ name, editor }: Input, entry: InputValue | undefined): Json | undefined {
  if (typeof entry !== 'string' || (editor === 'text' ? entry : entry.trim()) === '') return undefined;
  if (editor === 'lines') return entry.split(/\r?\n/).filter(Boolean);
  if (editor !== 'json') return entry;
  const value = parseJson(entry);
  if (value === undefined) throw new Failure('json', name);
  return value;
}
