import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findInCorpus } from '../support/corpus';
import type { Plugin } from './sites';

export interface BuildRow {
  name: string;
  plugin: Plugin;
  readSpecs: () => Record<string, string>;
  /** The operation page whose first load is weighed. */
  route: string;
  /** What to type into the search box. */
  query?: string;
  /** It runs only when it is named. */
  extra?: boolean;
}

export function makeSpec(...args: number[]): string {
  const script = path.join(import.meta.dirname, 'make-spec.mjs');
  return execFileSync(process.execPath, [script, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

type Work = Pick<BuildRow, 'readSpecs' | 'route' | 'query'>;

const generated = (...args: number[]): Work => ({
  readSpecs: () => ({ 'api.json': makeSpec(...args) }),
  route: '/api/api/list-item0000',
  query: 'update item0007',
});

const published = (file: string, slug: string, query: string): Work => ({
  readSpecs: () => ({ [`api${path.extname(file)}`]: fs.readFileSync(findInCorpus(file), 'utf8') }),
  route: `/api/api/${slug}`,
  query,
});

const komga = published('specs/inferred/komga.json', 'get-books', 'series metadata');

const ours = (name: string, work: Work): BuildRow => ({ name, plugin: 'ours', ...work });

// The two plugins make different slugs of one operationId.
const peer = (name: string, { readSpecs }: Work, slug: string): BuildRow => ({
  name: `peer-${name}`,
  plugin: 'peer',
  readSpecs,
  route: `/docs/api/${slug}`,
});

const EXTRA_BUILDS: BuildRow[] = [
  { name: 'empty', plugin: 'none', readSpecs: () => ({}), route: '/' },
  ours('box', published('bench/box.json', 'get-files-id', 'file information')),
  peer('komga', komga, 'get-books'),
  ours('cycles', generated(100, 3)),
  peer('cycles', generated(100, 3), 'list-item-0000'),
];

export const BUILDS: BuildRow[] = [
  ours('500', generated(500)),
  peer('500', generated(500), 'list-item-0000'),
  ours('1000', generated(1000)),
  ours('10000', generated(10_000)),
  ours('stripe', published('vendors/stripe.yaml', 'post-customers', 'payment intent')),
  ours('openai', published('vendors/openai.json', 'create-chat-completion', 'chat completion')),
  ours('komga', komga),
  ...EXTRA_BUILDS.map((row) => ({ ...row, extra: true })),
];

export const EDITS = [
  { name: 'edit', apis: 10, operations: 200 },
  { name: 'edit-one-api', apis: 1, operations: 2000, extra: true },
];
