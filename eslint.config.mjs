import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import browserRule from './scripts/browser-rule.mjs';

// Data flows one way. A stage may import those before it, and none after.
const STAGES = ['load', 'generics', 'model', 'changes', 'clients', 'publish', 'theme'];
// These run the stages, so no stage may import them.
const DRIVERS = ['pipeline', 'docusaurus', 'cli', 'openapi-docs'];
const STAGES_WITH_IO = ['load', 'publish'];

const portal = {
  regex: '^@site/|^(\\.\\./)+(src|docs|static|test)/',
  message: 'The plugin ships without the portal.',
};
const io = {
  regex:
    '^(node:)?(fs|http[s2]?|net|tls|dns|dgram|process|child_process|worker_threads)(/|$)|^(tinyglobby|undici)$',
  message: 'Only load, publish, docusaurus and cli touch the disk or the network.',
};

// `docusaurus swizzle` copies one component's folder, so a relative import must stay inside it.
function restrictComponents(files, wayOut) {
  const message =
    'Import it from @theme/OpenApi or @theme/OpenApiInternals, so that the component still builds once it is ejected.';
  const patterns = [portal, io, { regex: wayOut, message }];
  return {
    files: [`plugin/theme/OpenApi/${files}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

function restrictStage(stage, index) {
  const later = [...STAGES.slice(index + 1), ...DRIVERS];
  const patterns = [
    portal,
    { regex: `^(\\.\\./)+(${later.join('|')})(/|$)`, message: 'Data flows one way.' },
  ];
  const pure = !STAGES_WITH_IO.includes(stage);
  return {
    files: [`plugin/${stage}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: pure ? [...patterns, io] : patterns }],
      'no-restricted-globals': pure ? ['error', 'fetch'] : 'off',
    },
  };
}

export default typescript.config(
  { ignores: ['lib', '.corpus', '**/build', '**/.docusaurus', '**/target', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['plugin/**', 'src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...reactHooks.configs.recommended.rules,
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: ['plugin/**'], rules: { 'no-restricted-imports': ['error', { patterns: [portal, io] }] } },
  {
    files: ['plugin/docusaurus/*', 'plugin/cli/*'],
    rules: { 'no-restricted-imports': ['error', { patterns: [portal] }] },
  },
  {
    files: ['plugin/**'],
    plugins: { local: { rules: { browser: browserRule } } },
    rules: { 'local/browser': 'error' },
  },
  STAGES.filter((stage) => stage !== 'theme').map(restrictStage),
  // It reads the plugin's own files, never a user's.
  { files: ['plugin/clients/printing/runtime.ts'], rules: { 'no-restricted-imports': 'off' } },
  // This code runs in a user's program.
  { files: ['plugin/clients/typescript/runtime/**'], rules: { 'no-restricted-globals': 'off' } },
  restrictComponents('**', '^\\.\\./'),
  restrictComponents('TryIt/*/*', '^\\.\\./\\.\\./'),
);
