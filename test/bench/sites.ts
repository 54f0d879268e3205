import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { linkPeerPackages } from '../openapi-docs/peer-site';

const { browserslist } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

export type Plugin = 'ours' | 'peer' | 'none';

const PEER_OPTIONS = {
  docsPluginId: 'classic',
  config: {
    api: { specPath: 'specs/api.json', outputDir: 'docs/api', sidebarOptions: { groupPathsBy: 'tag' } },
  },
};

const CONFIGS = {
  none: { presets: [['classic', { blog: false, docs: false }]] },
  ours: {
    presets: [['classic', { blog: false, docs: false }]],
    plugins: ['docusaurus-plugin-openapi-generics'],
  },
  peer: {
    presets: [
      [
        'classic',
        { blog: false, docs: { sidebarPath: './sidebars.js', docItemComponent: '@theme/ApiItem' } },
      ],
    ],
    plugins: [['docusaurus-plugin-openapi-docs', PEER_OPTIONS]],
    themes: ['docusaurus-theme-openapi-docs'],
  },
};

/** A new site with each plugin's defaults and the same flags, on one install of Docusaurus and with no cache. */
export function createBenchSite(plugin: Plugin, specs: Record<string, string>): string {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-bench-')));
  linkPeerPackages(dir);
  const config = {
    title: 'Benchmark',
    url: 'http://localhost',
    baseUrl: '/',
    future: { v4: true, faster: true },
    ...CONFIGS[plugin],
  };
  const folder = plugin === 'peer' ? 'specs' : 'static/specs';
  const files = {
    'package.json': JSON.stringify({ name: 'bench', private: true, browserslist }),
    'docusaurus.config.js': `module.exports = ${JSON.stringify(config)};`,
    'sidebars.js':
      "const api = require('./docs/api/sidebar.ts'); module.exports = { api: api.default ?? api };",
    'src/pages/index.md': '# Home',
    'docs/intro.md': '# Introduction',
    ...Object.fromEntries(Object.entries(specs).map(([name, text]) => [`${folder}/${name}`, text])),
  };
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  }
  return dir;
}
