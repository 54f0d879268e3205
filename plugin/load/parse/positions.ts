import { isDeepStrictEqual } from 'node:util';
import { groupRepeats, type Diagnostic } from '../../diagnostics';
import type { Json } from '../../json';
import { getChild } from '../tree/pointer';
import { parseYaml } from './yaml';

export interface Mark {
  line: number;
  column: number;
  offset: number;
}

interface ParsedNode extends Mark {
  value?: Json;
  isKey?: boolean;
  children: ParsedNode[];
}

/** Where each member of a file starts. It costs a second parse, so it is made only when something is wrong. */
export interface Positions {
  root: Json | undefined;
  /** The mark of the deepest of `keys` that is written in the file. */
  find: (keys: string[]) => Mark | undefined;
  /** Keys written twice with different values. */
  conflicts: (Mark & { key: string })[];
}

const COLON = /[ \t]*:/y;

export function indexPositions(text: string): Positions {
  const members = new Map<Json | undefined, Map<string, Mark>>();
  const conflicts: Positions['conflicts'] = [];
  const open: ParsedNode[] = [];

  function markMembers({ value, children }: ParsedNode): Map<string, Mark> {
    const marks = new Map<string, Mark>();
    const values = new Map<string, Json | undefined>();
    children.forEach(({ line, column, offset, isKey, value: name }, index) => {
      if (Array.isArray(value)) marks.set(String(index), { line, column, offset });
      if (Array.isArray(value) || !isKey || (typeof name === 'object' && name !== null)) return;
      const key = String(name);
      const member = children[index + 1]?.value;
      if (key !== '<<' && values.has(key) && !isDeepStrictEqual(values.get(key), member)) {
        conflicts.push({ line, column, offset, key });
      }
      values.set(key, member);
      marks.set(key, { line, column, offset });
    });
    // What a merge key brings in is written at its anchor.
    for (const merged of [values.get('<<')].flat()) {
      for (const [key, mark] of members.get(merged) ?? []) if (!marks.has(key)) marks.set(key, mark);
    }
    return marks;
  }

  const [root] = parseYaml(text, {
    json: true,
    listener(event, { line, lineStart, position, input, result }) {
      if (event === 'open') {
        open.push({ line: line + 1, column: position - lineStart + 1, offset: position, children: [] });
        return;
      }
      const node = open.pop();
      if (!node) return;
      node.value = result;
      COLON.lastIndex = position;
      node.isKey = COLON.test(input);
      if (typeof result === 'object' && result !== null && node.children.length > 0 && !members.has(result)) {
        members.set(result, markMembers(node));
      }
      node.children = [];
      open.at(-1)?.children.push(node);
    },
  });

  function find(keys: string[]): Mark | undefined {
    let value = root;
    let mark: Mark | undefined;
    for (const key of keys) {
      mark = members.get(value)?.get(key) ?? mark;
      value = getChild(value, key);
    }
    return mark;
  }
  return { root, find, conflicts };
}

export function warnOfDuplicateKeys({ conflicts }: Positions, file: string): Diagnostic[] {
  return groupRepeats(
    conflicts.map(({ key, line, column }) => ({
      file,
      line,
      column,
      severity: 'warning',
      message: `The key "${key}" is written twice with different values. The last one is used.`,
      remedy: 'Remove or rename one of them.',
    })),
  );
}
