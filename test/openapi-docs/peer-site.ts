import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const REPOSITORY = path.resolve(import.meta.dirname, '../..');
const SITE = path.join(import.meta.dirname, 'site');
const PACKAGE = 'docusaurus-plugin-openapi-generics';

/** What `npm run` and vitest put in the environment would steer a nested npm or Docusaurus. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle)|NODE_ENV$|BASE_URL$)/.test(name),
  ),
);

/** Returns the folder whose node_modules has Docusaurus, docusaurus-plugin-openapi-docs and its theme. */
export function installPeerSite(): string {
  const lockfile = fs.readFileSync(path.join(SITE, 'package-lock.json'), 'utf8');
  const installed = path.join(SITE, 'node_modules/.installed-lockfile');
  if (!fs.existsSync(installed) || fs.readFileSync(installed, 'utf8') !== lockfile) {
    // A dependency of the theme would spend minutes on 35 nested installs of packages that are already here.
    const args = ['ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
    execFileSync('npm', args, { cwd: SITE, env: ENV, stdio: 'inherit' });
    fs.writeFileSync(installed, lockfile);
  }
  return SITE;
}

/** Gives a folder that install, and a copy of the compiled plugin that shares its React and its Docusaurus. */
export function linkPeerPackages(dir: string): void {
  const link = (target: string, place: string) => {
    fs.mkdirSync(path.dirname(place), { recursive: true });
    fs.symlinkSync(target, place, 'junction');
  };
  const installed = path.join(installPeerSite(), 'node_modules');
  for (const name of fs.readdirSync(installed).filter((it) => !it.startsWith('.'))) {
    link(path.join(installed, name), path.join(dir, 'node_modules', name));
  }

  const plugin = path.join(dir, 'node_modules', PACKAGE);
  const { files, dependencies } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
  // npm too passes over an entry that does not exist.
  for (const entry of ['package.json', ...files].filter((it) => fs.existsSync(path.join(REPOSITORY, it)))) {
    fs.cpSync(path.join(REPOSITORY, entry), path.join(plugin, entry), { recursive: true });
  }
  for (const name of Object.keys(dependencies)) {
    link(path.join(REPOSITORY, 'node_modules', name), path.join(plugin, 'node_modules', name));
  }
}

/** The site in a temporary folder, with two of the samples among its specs. Run `npm run prepare` first. */
export function copyPeerSite() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-peer-')));
  fs.cpSync(SITE, dir, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
  for (const sample of ['customer.yaml', 'orders.yaml']) {
    fs.copyFileSync(path.join(REPOSITORY, 'static/specs', sample), path.join(dir, 'openapi', sample));
  }
  linkPeerPackages(dir);
  return {
    dir,
    /** Runs the Docusaurus CLI. `options` go over the plugin's, and `null` takes the plugin away. */
    async run(args: string[], options: object | null = {}) {
      const child = spawn(process.execPath, ['node_modules/@docusaurus/core/bin/docusaurus.mjs', ...args], {
        cwd: dir,
        env: { ...ENV, NO_UPDATE_NOTIFIER: '1', GENERICS_OPTIONS: JSON.stringify(options) },
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
      const [exitCode] = await once(child, 'close');
      return { exitCode, output: stripVTControlCharacters(output) };
    },
    remove: () => fs.rmSync(dir, { recursive: true, force: true }),
  };
}
