/** Finds the token in the reply of an operation that signs in. */
import {
  isJsonObject,
  isJsonString,
  toLetters,
  type Credential,
  type Json,
  type TryItData,
} from '@theme/OpenApiInternals';
import type { Reply } from '../reply/read';

export interface ReplyToken {
  /** Where the reply has it. Empty for the whole body. */
  path: string;
  value: string;
  /** The word that the reply says goes before it, such as `Bearer`. */
  type?: string;
}

/** The best first. A refresh token or a page's token is none of these. */
const NAMES = [
  /^accesstoken$/,
  /^(x?(auth|api|user|session|bearer|jwt|login)?token(value)?|jwt|authorization)$/,
  /^(idtoken|apikey)$/,
];
const SIGN_IN_PATH = /(log.?[io]n|sign.?in|authenticate|tokens?)\/?$/i;
const MAX_DEPTH = 4;

function listTexts(value: Json, path: string[]): [string[], string][] {
  if (typeof value === 'string') return [[path, value]];
  if (!isJsonObject(value) || path.length >= MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([name, member]) => listTexts(member, [...path, name]));
}

/** `payload` is the reply's, with its path. */
export function findReplyToken(
  data: TryItData,
  { content, headers }: Reply,
  payload?: { path: string; value: Json },
): ReplyToken | undefined {
  const texts = [
    ...(content.kind === 'json' ? listTexts(content.value, []) : []),
    ...headers.map(([name, value]): [string[], string] => [[name], value]),
  ].map(([path, value]) => ({ name: toLetters(path.at(-1) ?? ''), path: path.join('.'), value }));
  const bare = content.kind === 'text' ? { path: '', value: content.text.trim() } : payload;
  const signsIn = data.method === 'POST' && SIGN_IN_PATH.test(data.path.join(''));
  const found = [
    ...NAMES.flatMap((pattern) => texts.filter(({ name }) => pattern.test(name))),
    // With no name to go by, it must be long enough not to be a word such as "success".
    ...(signsIn && typeof bare?.value === 'string' && isJsonString(bare.value) && bare.value.length >= 16
      ? [{ path: bare.path, value: bare.value }]
      : []),
  ].find(({ value }) => /^(\w+ )?[!-~]+$/.test(value));
  const type = texts.find(({ name }) => /^token(type|head)$/.test(name))?.value.trim();
  return found && { path: found.path, value: found.value, type };
}

/** What the credential's field takes. An API key in `Authorization` is sent as it stands, so it needs its type. */
export function writeToken({ value, type }: ReplyToken, target: Credential): string {
  const isWholeHeader = target.kind === 'key' && /^authorization$/i.test(target.parameter);
  if (!isWholeHeader || !type || value.includes(' ')) return value;
  return `${/^bearer$/i.test(type) ? 'Bearer' : type} ${value}`;
}
