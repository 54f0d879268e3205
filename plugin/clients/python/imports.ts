import { LINE_WIDTH, printImport } from './syntax';

const MODULES = ['os', 'sys'];
const STANDARD = Object.entries({
  'collections.abc': ['Iterator', 'Sequence'],
  decimal: ['Decimal'],
  typing: ['Annotated', 'Any', 'Generic', 'Literal', 'TypeAlias', 'TypeVar', 'cast'],
});
const RUNTIME = `UNSET ApiDateTime ApiError ApiFile ApiModel ApiReply ApiSecret ApiStreamEvent ApiToken
  ApiTransport Unset Upload print_json wire`.split(/\s+/);

/** What a type of the API must not hide. */
export const IMPORTED_NAMES = [...STANDARD.flatMap(([, names]) => names), ...RUNTIME].filter((name) =>
  /^[A-Z]/.test(name),
);

interface Sources {
  runtime: string;
  /** The client's class, if that comes with the runtime's names. */
  client?: string;
  /** Where any other name comes from. Absent where the file defines those itself. */
  models?: string;
}

/** The imports of these names, in two groups. */
export function printImports(
  used: Set<string>,
  { runtime, client, models }: Sources,
  width = LINE_WIDTH,
): string {
  const rest = new Set(used);
  const take = (names: string[]): string[] => names.filter((name) => rest.delete(name));
  const standard = [
    ...take(MODULES).map((name) => `import ${name}`),
    ...STANDARD.flatMap(([module, names]) => printImport(module, take(names), width)),
  ];
  const own = [
    ...printImport(runtime, [...take(RUNTIME), ...(client ? [client] : [])].sort(), width),
    ...(models ? printImport(models, [...rest].sort(), width) : []),
  ];
  return [standard, own].flatMap((lines) => lines.join('\n') || []).join('\n\n');
}
