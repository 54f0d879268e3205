import type { Options as PresetOptions, ThemeConfig } from '@docusaurus/preset-classic';
import type { Config } from '@docusaurus/types';
import type { Options } from 'docusaurus-plugin-openapi-generics';
import { codeTheme } from './src/code-theme';

const baseUrl = process.env.BASE_URL || '/';

export default {
  title: 'API Portal',
  tagline: 'API reference with the types you wrote',
  favicon: 'img/logo.svg',
  url: process.env.SITE_URL || 'http://localhost:3000',
  baseUrl,
  future: { v4: true, faster: true },

  presets: [
    ['classic', { blog: false, theme: { customCss: './src/css/custom.css' } } satisfies PresetOptions],
  ],

  plugins: [
    [
      'docusaurus-plugin-openapi-generics',
      {
        guides: {
          server: '/docs/guides/server',
          client: '/docs/guides/client',
          errors: '/docs/guides/errors',
        },
      } satisfies Options,
    ],
  ],

  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: 'API Portal',
      logo: { alt: '', src: 'img/logo.svg', width: 28, height: 28 },
      // Docusaurus adds no base URL to a path that starts with it, as `/api/problems` does under `/api/`.
      items: [
        { label: 'APIs', to: 'api', activeBaseRegex: `^${baseUrl}([a-z]{2}(-\\w+)?/)?api(?!/problems)(/|$)` },
        { label: 'Problems', to: 'api/problems' },
        { label: 'Docs', to: 'docs/guides', activeBasePath: 'docs' },
      ],
    },
    prism: { theme: codeTheme, additionalLanguages: ['java', 'bash', 'properties', 'diff'] },
  } satisfies ThemeConfig,
} satisfies Config;
