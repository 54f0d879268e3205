import path from 'node:path';
import { execute, type Runner } from '../runner';

export const runner: Runner = {
  lintRuntime: async () => [],
  check: async (projects) => {
    const complaints = [];
    for (const { folder, examples } of projects) {
      const script = 'for file; do bash -n "$PWD/$file"; done';
      const { stderr } = await execute(
        'bash',
        ['-c', script, 'check', ...examples],
        path.join(folder, 'examples'),
      );
      complaints.push(...stderr.split('\n').filter(Boolean));
    }
    return complaints;
  },
  prepare: async () => {},
  run: ({ folder }, example, env, args, onOutput) =>
    execute('bash', [example, ...args], path.join(folder, 'examples'), env, onOutput),
};
