import type { Field } from '../../model/types';
import type { Walk } from '../plan';
import { printBlock } from './layout';
import { dereference, followPath, type Expression } from './paths';
import { listParameters, printMethodHead, printSlot, type Signature } from './signature';
import { printType, type Scope } from './types';

type Read = (path: Field[]) => Expression | undefined;

/** How a walk starts, when it ends other than at a page with no items, and how it moves on. */
function planTurning(walk: Walk, read: Read): { start?: number; end?: string; step: string } | undefined {
  if (walk.kind === 'offset') return { start: 0, step: 'position += len(items)' };
  if (walk.kind === 'cursor') {
    const next = read(walk.nextPath)?.text;
    return next === undefined ? undefined : { end: `${next} == ""`, step: next };
  }
  const turning = { start: walk.first, step: 'position++' };
  const value = walk.end && read(walk.end.path)?.text;
  if (!walk.end || value === undefined) return turning;
  const pagesRead = walk.first === 0 ? 'position+1' : 'position';
  const ends = {
    hasNext: `!${value}`,
    isLast: value,
    totalPages: `total := int(${value}); total > 0 && ${pagesRead} >= total`,
  };
  return { ...turning, end: ends[walk.end.kind] };
}

/** An iterator over the items of all pages. */
export function printWalk(signature: Signature, scope: Scope): string | undefined {
  const { call, method, slots, result } = signature;
  if (!call.walk || !result) return undefined;
  const read: Read = (path) => {
    const expression = followPath({ text: 'response', type: result }, path, scope);
    return expression && dereference(expression);
  };
  const items = read(call.walk.itemsPath);
  const turning = planTurning(call.walk, read);
  if (!turning || items?.type.kind !== 'slice') return undefined;

  const slot = slots.get(call.walk.input)!;
  const assign = (value: string): string =>
    `${printSlot(slot)} = ${slot.type.kind === 'pointer' ? `ptr(${value})` : value}`;
  const counted = turning.start !== undefined;
  const number = printType(dereference({ text: '', type: slot.type }).type, scope);
  const item = printType(items.type.element, scope);
  const callArguments = ['ctx', ...listParameters(signature, scope).map(({ name }) => name)];
  const loop = [
    ...(counted ? [assign(`${number}(position)`)] : []),
    `response, err := c.${method}(${callArguments.join(', ')})`,
    printBlock('if err != nil {', [`var zero ${item}`, 'yield(zero, err)', 'return']),
    `items := ${items.text}`,
    printBlock('for _, item := range items {', [printBlock('if !yield(item, nil) {', ['return'])]),
    ...['len(items) == 0', ...(turning.end ? [turning.end] : [])].map((end) =>
      printBlock(`if ${end} {`, ['return']),
    ),
    counted ? turning.step : assign(turning.step),
  ];
  return [
    `// ${signature.walk} yields the items of every page.`,
    printBlock(printMethodHead(signature.walk, signature, `iter.Seq2[${item}, error]`, scope), [
      printBlock(`return func(yield func(${item}, error) bool) {`, [
        'params := params',
        ...(counted ? [`position := ${turning.start}`] : []),
        printBlock('for {', loop),
      ]),
    ]),
  ].join('\n');
}
