import type { Field } from '../../model/types';
import type { Call, Walk } from '../plan';
import type { Variable } from './arguments';
import { chain, layOut, printBlock, STATEMENT_WIDTH, type Code } from './layout';
import { listAccessors, printType, type Scope } from './scope';

const LOOP_WIDTH = STATEMENT_WIDTH - 2;

const NUMBERS = ['Integer', 'Long', 'BigInteger', 'BigDecimal', 'Double'];

/** The value at a path in `response`, as an `Optional`, since any step may be null. */
export function printPath({ result }: Call, path: Field[], scope: Scope, ...rest: string[]): Code {
  const steps = result.kind === 'json' ? listAccessors(result.type, path, scope) : [];
  return chain('Optional.ofNullable(response)', [
    ...steps.map(({ owner, name }) => `map(${owner}::${name})`),
    ...rest,
  ]);
}

function convert(code: string, from: string, to: string): string {
  if (from === to) return code;
  return to === 'String' ? `String.valueOf(${code})` : `Json.MAPPER.convertValue(${code}, ${to}.class)`;
}

/** The statement that reads whether more pages follow, and the test for the last. */
function printEnd(call: Call, walk: Walk, counter: string, scope: Scope): [string, string] | undefined {
  if (walk.kind !== 'page' || !walk.end) return undefined;
  const { kind, path } = walk.end;
  const type = printType(path.at(-1)!.type, scope);
  const read = (declaration: string, ...rest: string[]): string =>
    `${layOut(printPath(call, path, scope, ...rest), `${declaration} = `, LOOP_WIDTH)};`;
  if (kind !== 'totalPages') {
    if (type !== 'Boolean') return undefined;
    return kind === 'hasNext'
      ? [read('boolean hasNext', 'orElse(true)'), '!hasNext']
      : [read('boolean isLast', 'orElse(false)'), 'isLast'];
  }
  if (!NUMBERS.includes(type) && type !== 'String') return undefined;
  const toLong =
    type === 'Long' ? [] : [type === 'String' ? 'map(Long::valueOf)' : `map(${type}::longValue)`];
  const pagesRead = walk.first === 1 ? counter : `${counter} + ${1 - walk.first}`;
  return [read('long totalPages', ...toLong, 'orElse(Long.MAX_VALUE)'), `${pagesRead} >= totalPages`];
}

/** A loop that hands every item to `consumer`. `fetch` gives the statements that set `response` to one page. */
export function printWalk(
  call: Call,
  walk: Walk,
  input: Variable,
  scope: Scope,
  fetch: (position: string) => string[],
): string[] {
  const { name, type } = input;
  const last =
    walk.itemsPath.at(-1)?.type ?? (call.result.kind === 'json' ? call.result.type : walk.itemType);
  const listType = printType(last, scope);
  const items = printPath(call, walk.itemsPath, scope, `orElse(${listType.replace(/<.*/, '')}.of())`);
  const printLoop = (
    head: string,
    position: string,
    reading: string[],
    ends: string[],
    step?: string,
  ): string =>
    printBlock(head, [
      [
        ...fetch(position),
        `${layOut(items, `${listType} pageItems = `, LOOP_WIDTH)};`,
        'pageItems.forEach(consumer);',
        ...reading,
        printBlock(`if (${['pageItems.isEmpty()', ...ends].join(' || ')})`, ['return;']),
        ...(step ? [step] : []),
      ].join('\n'),
    ]);

  if (walk.kind === 'cursor') {
    const nextType = printType(walk.nextPath.at(-1)!.type, scope);
    const next = printPath(call, walk.nextPath, scope, 'orElse(null)');
    const ends = ['nextCursor == null', ...(nextType === 'String' ? ['nextCursor.isEmpty()'] : [])];
    const reading = [`${layOut(next, `${nextType} nextCursor = `, LOOP_WIDTH)};`];
    const first = input.required && input.example ? input.example : 'null';
    return [
      `${layOut(first, `${type} ${name} = `)};`,
      printLoop('while (true)', name, reading, ends, `${name} = ${convert('nextCursor', nextType, type)};`),
    ];
  }
  const [counter, boxed] = type === 'Integer' ? ['int', type] : ['long', 'Long'];
  const position = convert(name, boxed, type);
  if (walk.kind === 'offset') {
    return [
      `${counter} ${name} = 0;`,
      printLoop('while (true)', position, [], [], `${name} += pageItems.size();`),
    ];
  }
  const end = printEnd(call, walk, name, scope);
  const head = `for (${counter} ${name} = ${walk.first}; ; ${name}++)`;
  return [printLoop(head, position, end ? [end[0]] : [], end ? [end[1]] : [])];
}
