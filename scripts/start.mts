// `docusaurus start`, which also follows edits to plugin/. The theme reloads in place. Other code needs a new server.
import { spawn, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import { isInTheme, recompileChanged } from './recompile.mjs';

// Asking the disk twice a second works on every system and with every editor's way to save.
const POLL_MILLISECONDS = 500;

const docusaurus = createRequire(import.meta.url).resolve('@docusaurus/core/bin/docusaurus.mjs');
let server: ChildProcess | undefined;
let hasEdits = false;
let isRestarting = false;

function startServer(...more: string[]): void {
  isRestarting = false;
  server = spawn(process.execPath, [docusaurus, 'start', ...process.argv.slice(2), ...more], {
    stdio: 'inherit',
  });
  server.on('exit', (code) => {
    server = undefined;
    if (isRestarting) startServer('--no-open');
    else if (hasEdits && code)
      console.log('The server stopped. It starts again at the next edit to plugin/.');
    else process.exit(code ?? 0);
  });
}

recompileChanged();
startServer();
setInterval(() => {
  if (recompileChanged().every(isInTheme)) return;
  console.log('The plugin changed. Starting the server again.');
  hasEdits = isRestarting = true;
  if (server) server.kill();
  else startServer('--no-open');
}, POLL_MILLISECONDS);

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    server?.kill(signal);
    process.exit();
  });
}
