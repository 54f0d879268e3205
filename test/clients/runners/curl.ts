import path from 'node:path';
import { execute, type Runner } from '../runner';

export const runner: Runner = {
  check: async (batches) => {
    const complaints = [];
    for (const { folder, downloads } of batches.filter((batch) => batch.downloads.length > 0)) {
      const names = downloads.map(({ file }) => path.basename(file));
      const { stderr } = await execute(
        'bash',
        ['-c', 'for file; do bash -n "$PWD/$file"; done', 'check', ...names],
        folder,
      );
      complaints.push(...stderr.split('\n').filter(Boolean));
    }
    return complaints;
  },
  run: ({ file }, env, args, onOutput) =>
    execute('bash', [path.basename(file), ...args], path.dirname(file), env, onOutput),
};
