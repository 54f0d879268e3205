import { tmpdir } from 'node:os';
import path from 'node:path';
import { formatDiagnostic } from '../../plugin/diagnostics';
import { formatJson, type Json } from '../../plugin/json';
import { createLoader } from '../../plugin/load';
import type { Document, Spec } from '../../plugin/load/document';
import { parseSource } from '../../plugin/load/parse/source';
import { buildSpec } from '../../plugin/load/spec';
import { readOptions, type Options, type PluginOptions } from '../../plugin/options';

export function fillOptions(options: Options = {}): PluginOptions {
  const result = readOptions(options);
  if (result.kind === 'invalid') throw new Error(result.message);
  return result.options;
}

/** Loads a spec without the disk. An object that names no version is OpenAPI 3.1. */
export function readSpec(input: object | string, options?: Options): Spec {
  const text =
    typeof input === 'string'
      ? input
      : formatJson(dropUndefined('swagger' in input ? input : { openapi: '3.1.0', ...input }));
  const source = parseSource(Buffer.from(text), 'file:///spec.yaml', 'spec.yaml');
  return buildSpec({
    id: 'spec',
    source,
    readResults: new Map(),
    options: fillOptions(options),
    home: { siteDir: tmpdir(), folders: [] },
  });
}

export function readDocument(input: object | string): Document {
  return readSpec(input).document;
}

/** Throws the diagnostics of a file that is refused. */
export async function loadSpecFile(file: string, options?: Options): Promise<Spec> {
  const absolute = path.resolve(file);
  const loader = createLoader({
    siteDir: path.dirname(absolute),
    options: fillOptions(options),
    cacheDir: tmpdir(),
  });
  const outcome = await loader.loadFile(absolute);
  if (outcome.kind === 'spec') return outcome.spec;
  throw new Error(outcome.failure.diagnostics.map(formatDiagnostic).join('\n'));
}

function dropUndefined(value: unknown): Json {
  if (Array.isArray(value)) return value.map(dropUndefined);
  if (typeof value !== 'object' || value === null) return (value ?? null) as Json;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([key, member]) => [key, dropUndefined(member)]));
}
