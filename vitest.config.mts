import { availableParallelism } from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// Vitest's default leaves a core free, which is half of a small CI machine. The limit is for the builds' memory.
const maxWorkers = Math.min(availableParallelism(), 4);

// With V8's defaults, its optimizing compiler takes a third of a worker's time, and much of that never pays.
const execArgv = ['--no-turbo-inlining', '--min-semi-space-size=64', '--max-semi-space-size=64'];

const SLOW = {
  testTimeout: 10 * MINUTE,
  hookTimeout: 15 * MINUTE,
  expect: { poll: { timeout: MINUTE } },
};

// A large build or a compiler takes every core, so these suites run one file at a time, after the others.
const defineSerialSuite = (name: string, include: string[], groupOrder: number) => ({
  test: { ...SLOW, name, include, fileParallelism: false, sequence: { groupOrder } },
});

export default defineConfig({
  test: {
    silent: 'passed-only',
    projects: [
      {
        oxc: { jsx: { development: false } },
        resolve: { alias: [{ find: /^@theme(?=\/OpenApi)/, replacement: path.resolve('plugin/theme') }] },
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          testTimeout: 2 * MINUTE,
          execArgv,
          maxWorkers,
          // Importing the plugin takes longer than most files' tests, so files share their modules.
          // A test therefore replaces a function with `vi.spyOn`, which is undone, and not with `vi.mock`.
          isolate: false,
          // Its stand-ins for Docusaurus are the exception, and must be registered again for each file.
          setupFiles: 'test/support/render.ts',
          restoreMocks: true,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      {
        test: {
          ...SLOW,
          name: 'site',
          include: ['test/site/**/*.test.ts'],
          execArgv,
          maxWorkers,
          isolate: false,
          unstubEnvs: true,
          globalSetup: 'test/support/browser.ts',
        },
      },
      {
        test: { ...SLOW, name: 'corpus', include: ['test/corpus/**/*.test.ts'], maxWorkers, isolate: false },
      },
      {
        test: {
          ...SLOW,
          name: 'clients',
          include: ['test/spring/*.test.ts', 'test/clients/**/*.test.ts'],
          maxWorkers,
          // A worker keeps its Java and C# compilers running from one file to the next.
          isolate: false,
          globalSetup: 'test/clients/turns.ts',
        },
      },
      defineSerialSuite('openapi-docs', ['test/openapi-docs/*.test.ts'], 2),
      defineSerialSuite('install', ['test/install/*.test.ts'], 3),
      defineSerialSuite('firefox', ['test/firefox/*.test.ts'], 4),
    ],
  },
});
