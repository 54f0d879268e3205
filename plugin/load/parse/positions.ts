import { isDeepStrictEqual } from 'node:util';
import { groupRepeats, type Diagnostic } from '../../diagnostics';
import type { Json } from '../../json';
import { getChild } from '../tree/pointer';
import { parseYaml } from './yaml';

interface TextPosition {
  line: number;
  column: number;
  offset: number;
}

interface ParsedNode extends TextPosition {
  value?: Json;
  isKey?: boolean;
  children: ParsedNode[];
}

/** Where each member of a file starts. It costs a second parse, so it is made only when something is wrong. */
export interface Positions {
  root: Json | undefined;
  /** The position of the deepest of `keys` that is written in the file. */
  find: (keys: string[]) => TextPosition | undefined;
  /** Keys written twice with different values. */
  conflicts: (TextPosition & { key: string })[];
}

const COLON = /[ \t]*:/y;

export function indexPositions(text: string): Positions {
  const members = new Map<Json | undefined, Map<string, TextPosition>>();
  const conflicts: Positions['conflicts'] = [];
  const open: ParsedNode[] = [];

  function locateMembers({ value, children }: ParsedNode): Map<string, TextPosition> {
    const positions = new Map<string, TextPosition>();
    const values = new Map<string, Json | undefined>();
    children.forEach(({ line, column, offset, isKey, value: name }, index) => {
      if (Array.isArray(value)) positions.set(String(index), { line, column, offset });
      if (Array.isArray(value) || !isKey || (typeof name === 'object' && name !== null)) return;
      const key = String(name);
      const member = children[index + 1]?.value;
      if (key !== '<<' && values.has(key) && !isDeepStrictEqual(values.get(key), member)) {
        conflicts.push({ line, column, offset, key });
      }
      values.set(key, member);
      positions.set(key, { line, column, offset });
    });
    // What a merge key brings in is written at its anchor.
    for (const merged of [values.get('<<')].flat()) {
      for (const [key, position] of members.get(merged) ?? [])
        if (!positions.has(key)) positions.set(key, position);
    }
    return positions;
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
        members.set(result, locateMembers(node));
      }
      node.children = [];
      open.at(-1)?.children.push(node);
    },
  });

  function find(keys: string[]): TextPosition | undefined {
    let value = root;
    let position: TextPosition | undefined;
    for (const key of keys) {
      position = members.get(value)?.get(key) ?? position;
      value = getChild(value, key);
    }
    return position;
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
