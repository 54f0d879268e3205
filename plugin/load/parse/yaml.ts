/** js-yaml parses here, and not the `yaml` package: on Stripe's spec it is five times as fast in under half the memory. */
import yaml from 'js-yaml';
import type { Json } from '../../json';
import { MAX_ADDED_VALUES, MAX_DEPTH } from '../limits';

export function readInteger(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

function defineScalar(name: string, pattern: RegExp, construct: (text: string) => Json): yaml.Type {
  const resolve = (text: string | null): boolean => pattern.test(text ?? '');
  return new yaml.Type(`tag:yaml.org,2002:${name}`, { kind: 'scalar', resolve, construct });
}

// YAML 1.2's core schema, so `no`, `12:30` and dates stay text. So does `01234`, which is a postcode more
// often than a number, and whatever JSON cannot hold, such as `.inf`.
const READING_SCHEMA = yaml.FAILSAFE_SCHEMA.extend({
  implicit: [
    defineScalar('null', /^(~|null|Null|NULL|)$/, () => null),
    defineScalar('bool', /^(true|True|TRUE|false|False|FALSE)$/, (text) => /^t/i.test(text)),
    defineScalar('int', /^([-+]?(0|[1-9]\d{0,999})|0x[\da-fA-F]{1,99}|0o[0-7]{1,99})$/, readInteger),
    defineScalar('float', /^[-+]?(\.\d+|(0|[1-9]\d{0,999})(\.\d*)?)([eE][-+]?\d+)?$/, (text) =>
      Number.isFinite(Number(text)) ? Number(text) : text,
    ),
    defineScalar('merge', /^<<$/, (text) => text),
  ],
  // Dumpers leave tags such as `!!binary` and `!!java.util.Date`. The value under one is read as it stands.
  explicit: (['scalar', 'sequence', 'mapping'] as const).map(
    (kind) => new yaml.Type('', { kind, multi: true } as yaml.TypeConstructorOptions),
  ),
});

// The default schema quotes whatever a YAML 1.1 reader would take for a date or a boolean.
const WRITING_SCHEMA = yaml.DEFAULT_SCHEMA.extend({
  implicit: [
    new yaml.Type('!bigint', {
      kind: 'scalar',
      resolve: (text: string) => /^[-+]?\d+$/.test(text),
      predicate: (value) => typeof value === 'bigint',
      represent: (value) => String(value),
    }),
  ],
});

/** The documents of a stream. Aliases are shared objects, so the result may hold cycles. */
export function parseYaml(text: string, options: Pick<yaml.LoadOptions, 'json' | 'listener'> = {}): Json[] {
  const limits = { maxDepth: MAX_DEPTH + 2, maxTotalMergeKeys: MAX_ADDED_VALUES };
  // YAML forbids control characters, but they reach descriptions from source comments.
  const printable = text.replace(/[^\P{Cc}\t\n\r\x85]|[\uFFFE\uFFFF]/gu, ' ');
  const documents = yaml.loadAll(printable, null, { ...options, ...limits, schema: READING_SCHEMA });
  return (documents as Json[]).filter((document) => document !== null);
}

export function printYaml(value: Json): string {
  return yaml.dump(value, { schema: WRITING_SCHEMA, noRefs: true, lineWidth: -1 });
}
