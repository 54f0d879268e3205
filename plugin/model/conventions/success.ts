/** Gives each operation its rule for telling a failure inside a 2xx reply. */
import { groupBy } from '../../group-by';
import { getMember, setPath, type Json } from '../../json';
import type { Body, Operation } from '../api';
import { fitScalar } from '../examples/scalars';
import { getFields } from '../graph';
import { getSuccessBody } from '../operations';
import { changeExamples } from '../operations/bodies';
import type { Definitions } from '../types';
import { findEnvelope, type Envelope, type StatedSuccess } from './envelopes';
import type { Inference, SuccessRule } from './types';

/** What an envelope has beside a stated field, in a spec that never shows it. */
const USUAL_MEMBERS = ['code', 'msg', 'message', 'data', 'success', 'timestamp', 'traceId', 'requestId'];

/** "成功标记=0", and else "0 means success". The second would misread "失败:1 成功:0". */
const DESCRIBED_CODE = [
  /(?<![不未]|un)(?:成功|success)(?:标记|码|时?为|时?返回)?\s*[:=：]\s*(\d+)/gi,
  /(?<![\w非=!≠>-]|(?:not|non|than|非|不是|不为|等于)\s*)(\d+)\s*(?:[-:=：]|表示|代表|为|means|is|for|on|indicates)?\s*(?:成功|success)/gi,
];

/** The codes that the description of the envelope's code calls a success. */
function readDescribedCodes({ code }: Envelope): string[] | undefined {
  const description = code?.type.description?.slice(0, 1000) ?? '';
  return DESCRIBED_CODE.map((pattern) =>
    [...description.matchAll(pattern)].map(([, digits]) => digits!),
  ).find((codes) => codes.length > 0);
}

function toRule(envelope: Envelope, stated: StatedSuccess): SuccessRule {
  const { code, flag, message, payload } = envelope;
  const rule = { code: code?.path, flag: flag?.path, message: message?.path };
  const values = stated?.values.map(String);
  const isStated = stated && (code?.type.kind === 'any' || code?.path.join('.') === stated.field);
  const described = readDescribedCodes(envelope);
  return {
    ...rule,
    ...(payload !== undefined && { payload: [payload] }),
    ...(described && { values: [...new Set([...described, '200'])] }),
    ...(isStated && { code: stated.field.split('.'), values }),
    ...(isStated && stated.message && { message: stated.message.split('.') }),
  };
}

/** A file's endpoint, and one that returns its payload bare, still send the API's envelope when they fail. */
function toFallbackRule(
  main: Envelope | undefined,
  all: Envelope[],
  stated: StatedSuccess,
): SuccessRule | undefined {
  if (main)
    return { ...toRule(main, stated), members: [...new Set([...all.flatMap((it) => it.members), 'data'])] };
  if (!stated) return undefined;
  const [code, message] = [stated.field, stated.message ?? 'msg'].map((it) => it.split('.'));
  return {
    code,
    values: stated.values.map(String),
    message,
    members: [code![0]!, message![0]!, ...USUAL_MEMBERS],
  };
}

/** Makes a made-up example of the envelope show a code of success. */
function showSuccess(body: Body, { code }: Envelope, { values }: SuccessRule): Body {
  if (!body.generated || code?.type.kind !== 'scalar') return body;
  const { type, path } = code;
  const isMadeUp = !type.examples && type.default === undefined && !type.values;
  const usual = /^err/i.test(path.at(-1)!)
    ? ['0']
    : /code$/i.test(path.at(-1)!)
      ? ['200']
      : ['success', '200'];
  const [value] = (values ?? (isMadeUp ? usual : [])).flatMap((it) => fitScalar(it, type) ?? []);
  const change = (example: Json): Json =>
    path.reduce<Json | undefined>(getMember, example) === undefined ? example : setPath(example, path, value);
  return value === undefined ? body : changeExamples(body, change);
}

function report(main: Envelope | undefined): Inference {
  if (!main) return { value: false, source: 'inferred', evidence: 'No reply has an envelope with a code.' };
  const described = readDescribedCodes(main);
  const field = (described ? main.code : (main.flag ?? main.code))!.path.join('.');
  if (described ?? main.flag) {
    const evidence = described
      ? `The description of "${field}" says so.`
      : `The envelope has the flag "${field}".`;
    return { value: { field, values: described ?? [true] }, source: 'inferred', evidence };
  }
  const isText = main.code!.type.kind === 'scalar' && main.code!.type.scalar === 'string';
  return {
    source: 'guessed',
    evidence: `The spec does not say which "${field}" means success. 200 does, a negative one or 400 to 599 does not, and any other is judged by its payload and message.`,
    suggestion: { field, values: [isText ? '200' : 200] },
  };
}

export interface SettledSuccess {
  operations: Operation[];
  inferred: Inference;
  /** Whether the API has envelopes, and none has the stated field. */
  isMisstated: boolean;
}

export function settleSuccess(
  operations: Operation[],
  stated: StatedSuccess,
  definitions: Definitions,
): SettledSuccess {
  const find = (operation: Operation, known: Envelope[]): Envelope | undefined => {
    const body = operation.kind === 'request' ? getSuccessBody(operation) : undefined;
    return body?.format === 'json' && !body.streamed
      ? findEnvelope(body.type, stated, known, definitions)
      : undefined;
  };
  const plain = operations.map((operation) => find(operation, []));
  const kinds = groupBy(
    plain.filter((it) => it !== undefined),
    ({ code, flag, message }) => [code?.path, flag?.path, message?.path].join(' '),
  );
  const ranked = [...kinds.values()].sort((a, b) => b.length - a.length);
  const known = ranked.map((kind) => kind.find(({ payload }) => payload) ?? kind[0]!);
  const [main] = known;
  // A few replies with a flag do not show that the server answers every failure so.
  const isHabit = 4 * (ranked[0]?.length ?? 0) >= operations.filter((it) => getSuccessBody(it)).length;
  const fallback = toFallbackRule(isHabit || stated ? main : undefined, ranked[0] ?? [], stated);
  const tellers = [fallback?.code?.[0], fallback?.flag?.[0]];

  const settle = (operation: Operation, index: number): Operation => {
    if (operation.kind !== 'request') return operation;
    const body = getSuccessBody(operation);
    const envelope = plain[index] ?? (main && find(operation, known));
    if (!envelope) {
      const hasNamesake =
        body && getFields(body.type, definitions).some(({ name }) => tellers.includes(name));
      return hasNamesake ? operation : { ...operation, success: fallback };
    }
    const rule = toRule(envelope, stated);
    return {
      ...operation,
      success: { ...rule, payload: operation.paging?.itemsPath ?? rule.payload },
      responses: operation.responses.map((response) =>
        response.bodies[0] === body
          ? { ...response, bodies: response.bodies.map((it) => showSuccess(it, envelope, rule)) }
          : response,
      ),
    };
  };
  const hasStatedField = (envelope: Envelope): boolean =>
    [toRule(envelope, stated).code, envelope.flag?.path].some((path) => path?.join('.') === stated?.field);
  return {
    operations: operations.map(settle),
    inferred: report(main),
    isMisstated: Boolean(stated && main) && !known.some(hasStatedField),
  };
}
