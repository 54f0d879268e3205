import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copyPortal } from '../support/site';

const RELEASES = path.resolve(import.meta.dirname, '../fixtures/released');

// Each folder has a released commit's config and sample specs, and `files.txt`: what that commit built from them.
test.each(fs.readdirSync(RELEASES))(
  "the config and specs of %s build with all that release's URLs",
  async (commit) => {
    const site = copyPortal();
    onTestFinished(site.remove);
    fs.rmSync(path.join(site.dir, 'static/specs'), { recursive: true });
    fs.cpSync(path.join(RELEASES, commit), site.dir, { recursive: true });

    const build = await site.build();
    expect(build.exitCode, build.output).toBe(0);
    expect(build.output).toContain('0 warnings');
    const built = new Set(build.listFiles().map((file) => file.replaceAll(path.sep, '/')));
    const released = fs.readFileSync(path.join(site.dir, 'files.txt'), 'utf8').trim().split(/\r?\n/);
    expect(released.filter((file) => !built.has(file))).toEqual([]);
  },
);
