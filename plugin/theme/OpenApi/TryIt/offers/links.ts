/** The runtime expressions of OpenAPI's Link Object. */
import { formatText, parseJsonAsWritten, readPath, type Json, type TryItData } from '@theme/OpenApiInternals';
import type { SentRequest } from '../exchange';
import { replacePasswords } from '../request/draft';

function readPointer(root: Json | undefined, pointer: string): Json | undefined {
  const [, ...keys] = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  return readPath(root, keys);
}

function readExpression(expression: string, data: TryItData, exchange: SentRequest): Json | undefined {
  const { reply, url, method } = exchange;
  const draft = replacePasswords(data, exchange.draft, '');
  const [, side, source, name = ''] =
    /^\$(request|response)\.(body|header|query|path)(?:[#.](.*))?$/s.exec(expression) ?? [];
  if (!side) return { $url: url, $method: method, $statusCode: reply.status }[expression];
  const isNamed = (other: string): boolean =>
    source === 'header' ? other.toLowerCase() === name.toLowerCase() : other === name;
  if (side === 'response') {
    if (source !== 'body') return reply.headers.find(([header]) => isNamed(header))?.[1];
    const { content } = reply;
    return readPointer(
      content.kind === 'json'
        ? parseJsonAsWritten(content.text)
        : content.kind === 'text'
          ? content.text
          : undefined,
      name,
    );
  }
  const [body, entries] = [data.bodies[draft.body], draft.bodies[draft.body]];
  if (source === 'body' && body?.kind === 'json')
    return readPointer(parseJsonAsWritten(entries![0] as string), name);
  const entry =
    source === 'body' && body && 'inputs' in body
      ? entries![body.inputs.findIndex((it) => `/${it.name}` === name)]
      : draft.parameters[data.parameters.findIndex((it) => it.in === source && isNamed(it.name))];
  return typeof entry === 'string' ? entry : undefined;
}

/** `written` is an expression, or text with expressions in braces. `undefined` if one of them has no value. */
export function evaluateLink(written: string, data: TryItData, exchange: SentRequest): Json | undefined {
  if (written.startsWith('$')) return readExpression(written, data, exchange);
  const pieces = written
    .split(/\{(\$[^}]*)\}/)
    .map((piece, index) => (index % 2 ? readExpression(piece, data, exchange) : piece));
  return pieces.some((piece) => (piece ?? null) === null)
    ? undefined
    : pieces.map((it) => formatText(it!)).join('');
}
