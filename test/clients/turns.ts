/** Test files run in several processes at once, and share Maven's repository and what is built or installed. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Vitest's global setup. Each run has a folder of its own, so a run that was killed leaves no lock to the next. */
export function setup(): () => void {
  const folder = (process.env.CLIENT_RUN_FOLDER = mkdtempSync(path.join(tmpdir(), 'clients-run-')));
  return () => rmSync(folder, { recursive: true });
}

const locate = (key: string) =>
  path.join(process.env.CLIENT_RUN_FOLDER!, createHash('sha1').update(key).digest('hex'));

function claim(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Waits until no other work with this key is running. */
export async function takeTurn<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `${locate(key)}.lock`;
  while (!claim(lock)) await sleep(200);
  return work().finally(() => rmSync(lock, { recursive: true }));
}

/** Only the first caller in a run does the work. The others get its result. */
export function doOnce(key: string, work: () => Promise<string>): Promise<string> {
  return takeTurn(key, async () => {
    if (!existsSync(locate(key))) writeFileSync(locate(key), await work());
    return readFileSync(locate(key), 'utf8');
  });
}
