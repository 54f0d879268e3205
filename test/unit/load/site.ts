import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import { createLoader, type LoadedSpecs } from '../../../plugin/load';
import type { Options } from '../../../plugin/options';
import { fillOptions } from '../../support/documents';

type Content = string | Buffer | object;

/** A site in a temporary folder. Files are named from its `static/specs`. */
export function createSite(files: Record<string, Content> = {}, options: Options = {}) {
  const outside = realpathSync(mkdtempSync(path.join(tmpdir(), 'openapi-load-')));
  onTestFinished(() => rmSync(outside, { recursive: true }));
  const siteDir = path.join(outside, 'site');
  const cacheDir = path.join(outside, 'cache');
  const resolve = (name: string) => path.join(siteDir, 'static/specs', name);

  function write(name: string, content: Content) {
    mkdirSync(path.dirname(resolve(name)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(resolve(name), isRaw ? content : JSON.stringify(content, null, 2));
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  const restart = (changes: Options = {}, setup = {}) =>
    createLoader({ siteDir, options: fillOptions({ ...options, ...changes }), cacheDir, ...setup });
  return { ...restart(), restart, resolve, write, cacheDir };
}

export function report({ specs, failures, diagnostics }: LoadedSpecs): string {
  const all = [...diagnostics, ...[...specs, ...failures].flatMap((owner) => owner.diagnostics)];
  return all.map(formatDiagnostic).join('\n');
}

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const returning = (schema: object, media: object = {}) => ({
  responses: { 200: { description: 'OK', content: { 'application/json': { schema, ...media } } } },
});

export const specReturning = (schema: object, rest: object = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Pets', version: '1' },
  paths: { '/pets': { get: returning(schema) } },
  ...rest,
});
