import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openTab } from '../support/browser';
import { REPOSITORY, serveFolder } from '../support/site';

const PACKAGE = 'docusaurus-plugin-openapi-generics';
const RELEASED_COMMIT = '8d1d793';
const PNPM = ['--yes', 'pnpm@10'];
const QUICK_NPM = { npm_config_audit: 'false', npm_config_fund: 'false' };
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-install-')));
const { dependencies, devDependencies, browserslist } = JSON.parse(
  fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'),
);
const versions = { ...dependencies, ...devDependencies };

function run(command: string, args: string[], cwd: string, settings = {}): string {
  // What `npm run` and vitest put in the environment would steer the nested package manager and build.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)|NODE_ENV$|BASE_URL$)/.test(name),
    ),
  );
  try {
    return execFileSync(command, args, {
      cwd,
      env: { ...env, ...QUICK_NPM, ...settings },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}\n${error.stderr}`, {
      cause: error,
    });
  }
}

/** What `create-docusaurus` makes for the classic template, without its sample pages. */
function createClassicSite(name: string, config: object, extras: string[] = [], pinned = {}): string {
  const dir = path.join(root, name);
  const names = [
    '@docusaurus/core',
    '@docusaurus/preset-classic',
    '@mdx-js/react',
    'prism-react-renderer',
    'react',
    'react-dom',
    ...extras,
  ];
  const siteConfig = {
    title: 'New site',
    url: 'http://localhost',
    presets: [['classic', { blog: false }]],
    plugins: [PACKAGE],
    ...config,
  };
  const files = {
    'package.json': JSON.stringify({
      name,
      private: true,
      browserslist,
      dependencies: { ...Object.fromEntries(names.map((it) => [it, versions[it]])), ...pinned },
    }),
    'docusaurus.config.js': `module.exports = ${JSON.stringify(siteConfig)};`,
    'docs/intro.md': '# Introduction',
    'src/pages/index.md': '# Home',
    'static/specs/customers.yaml': fs.readFileSync(
      path.join(REPOSITORY, 'test/fixtures/paged-customers.yaml'),
      'utf8',
    ),
  };
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  }
  return dir;
}

async function expectWorkingPortal(dir: string, baseUrl: string) {
  run('npx', ['docusaurus', 'build'], dir);
  const [host, browser] = await Promise.all([serveFolder(path.join(dir, 'build'), baseUrl), launchBrowser()]);
  try {
    const { page, errors, visit } = await openTab(browser);
    await visit(host.url('/api/customers/get-customers'));
    expect(await page.locator('main').innerText()).toContain('ServiceResponse<Page<CustomerDto>>');

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.locator('a[download]:visible').first().click(),
    ]);
    expect(fs.readFileSync(await download.path(), 'utf8')).toContain('getCustomers(');

    await page.locator('main a[href$="guides/errors"]').click();
    await expect.poll(() => page.locator('main').innerText()).toContain('RFC 9457');
    expect(errors).toEqual([]);
  } finally {
    await Promise.all([browser.close(), host.stop()]);
  }
  expect(run('npx', ['openapi-generics', 'check'], dir)).toContain('1 spec: 0 errors');
}

function countCopies(dir: string, name: string): number {
  return run('npm', ['ls', name, '--all', '--parseable'], dir).trim().split('\n').length;
}

/** Copies the components that are safe to swizzle into a site, as they were in the released commit. */
function ejectReleasedComponents(dir: string) {
  const show = (file: string) => run('git', ['show', `${RELEASED_COMMIT}:${file}`], REPOSITORY);
  const folders = JSON.parse(show('plugin/theme/swizzle.json')).map(
    (name: string) => `plugin/theme/${name}/`,
  );
  for (const file of run('git', ['ls-tree', '--name-only', RELEASED_COMMIT, ...folders], REPOSITORY)
    .trim()
    .split('\n')) {
    const copy = path.join(dir, file.replace('plugin', 'src'));
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, show(file));
  }
}

let tarball: string;
let packed: string[];

// As for `npm install git+…`, npm clones the last commit into its cache, compiles it there and packs it.
beforeAll(() => {
  const url = `git+${pathToFileURL(REPOSITORY)}#${run('git', ['rev-parse', 'HEAD'], REPOSITORY).trim()}`;
  // It would first spend minutes on the development dependencies, as `npm ci` has. The variable tells it that it has
  // installed them, and this checkout's lie above the cache.
  const cache = path.join(root, 'git/cache');
  fs.mkdirSync(cache, { recursive: true });
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(cache, '../node_modules'), 'junction');
  const args = ['pack', '--json', '--silent', `--cache=${cache}`, url];
  const [{ filename, files }] = JSON.parse(run('npm', args, root, { _PACOTE_NO_PREPARE_: url }));
  tarball = path.join(root, filename);
  packed = files.map((file) => file.path);
});
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

describe('the package that npm makes from a git URL', () => {
  test('holds the plugin, its types, theme sources, CLI, guides and manual, and nothing of the portal', () => {
    const needed = [
      'lib/index.js',
      'lib/index.d.ts',
      'plugin/theme/OpenApi/OperationPage/index.tsx',
      'bin/openapi-generics.js',
      'docs/guides/errors.md',
    ];
    expect(packed).toEqual(expect.arrayContaining(needed));
    const allowed = /^(lib\/|bin\/|plugin\/theme\/|docs\/|static\/img\/|package\.json$|[A-Z]+(\.md)?$)/;
    expect(packed.filter((file) => !allowed.test(file))).toEqual([]);
  });

  test('holds every file that the README links to', () => {
    const links = [
      ...run('git', ['show', 'HEAD:README.md'], REPOSITORY).matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ];
    expect(links.length).toBeGreaterThan(10);
    expect(links.map(([, file]) => file).filter((file) => !packed.includes(file))).toEqual([]);
  });

  test('generates each client in an empty folder, with no Docusaurus site and no React', () => {
    const dir = path.join(root, 'client-team');
    fs.mkdirSync(dir);
    fs.writeFileSync(path.join(dir, 'package.json'), '{}');
    // Like the manual's --omit=peer, it leaves out the peers. That flag would first work out the versions of all of Docusaurus.
    run('npm', ['install', '--save-dev', '--legacy-peer-deps', tarball], dir);
    // Whatever npm installed of these, the command must do without.
    for (const name of ['@docusaurus', 'react', 'react-dom'])
      fs.rmSync(path.join(dir, 'node_modules', name), { recursive: true, force: true });
    const spec = path.join(REPOSITORY, 'test/fixtures/clients/production.yaml');
    for (const language of ['java', 'csharp', 'typescript', 'python', 'go']) {
      const args = ['client', spec, '--lang', language, '--out', language, '--examples'];
      run('npx', ['openapi-generics', ...args], dir);
      const bin = path.join(REPOSITORY, 'bin/openapi-generics.js');
      expect(run(process.execPath, [bin, ...args, '--check'], dir)).toContain('is up to date');
    }
    run('npm', ['install'], path.join(dir, 'typescript'));
    expect(fs.existsSync(path.join(dir, 'typescript/dist/index.d.ts'))).toBe(true);
  });

  test('is clean to publint', () => {
    // It also suggests a `type` field, which this package.json cannot have: it is the portal's too.
    expect(run('npx', ['publint', 'run', tarball, '--strict', '--level', 'warning'], REPOSITORY)).toContain(
      'All good',
    );
  });
});

describe('a new classic site', () => {
  test('with npm, webpack and React 18, and with a component ejected', async () => {
    const dir = createClassicSite('tarball', { baseUrl: '/' }, [], { react: '18', 'react-dom': '18' });
    run('npm', ['install', tarball], dir);
    expect(
      ['react', '@docusaurus/core', '@docusaurus/theme-common'].map((name) => countCopies(dir, name)),
    ).toEqual([1, 1, 1]);
    expect(fs.existsSync(path.join(dir, 'node_modules/docusaurus-plugin-openapi-docs'))).toBe(false);

    run('npx', ['docusaurus', 'swizzle', PACKAGE, 'OpenApi/OperationPage', '--eject', '--typescript'], dir);
    expect(fs.existsSync(path.join(dir, 'src/theme/OpenApi/OperationPage/index.tsx'))).toBe(true);
    await expectWorkingPortal(dir, '/');
  });

  test('with pnpm, which hides what a package does not declare, Rspack, a sub-path, and every component as the release ejected it', async () => {
    const dir = createClassicSite(
      'pnpm',
      { baseUrl: '/portal/', trailingSlash: false, future: { v4: true, faster: true } },
      ['@docusaurus/faster', '@docusaurus/theme-common', 'clsx'],
    );
    run('npx', [...PNPM, 'add', tarball], dir);
    ejectReleasedComponents(dir);
    await expectWorkingPortal(dir, '/portal/');
  });
});
