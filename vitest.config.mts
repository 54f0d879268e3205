import path from 'node:path';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// A site build or a compiler takes every core, so those suites run one file at a time, after the unit tests.
const defineSlowSuite = (name: string, include: string[], groupOrder: number) => ({
  test: {
    name,
    include,
    fileParallelism: false,
    testTimeout: 10 * MINUTE,
    hookTimeout: 15 * MINUTE,
    sequence: { groupOrder },
    expect: { poll: { timeout: MINUTE / 2 } },
  },
});

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias: [{ find: /^@theme(?=\/OpenApi)/, replacement: path.resolve('plugin/theme') }] },
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          testTimeout: 2 * MINUTE,
          // The default leaves a core free, which is half of a small CI machine.
          maxWorkers: '100%',
        },
      },
      defineSlowSuite('site', ['test/site/**/*.test.ts'], 1),
      defineSlowSuite('corpus', ['test/corpus/**/*.test.ts'], 2),
      defineSlowSuite('clients', ['test/spring/*.test.ts', 'test/clients/**/*.test.ts'], 3),
      defineSlowSuite('openapi-docs', ['test/openapi-docs/*.test.ts'], 4),
      defineSlowSuite('install', ['test/install/*.test.ts'], 5),
    ],
  },
});
