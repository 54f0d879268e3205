/* eslint-disable @typescript-eslint/no-require-imports -- An import would run before the global is set. */
import { Prism } from 'prism-react-renderer';

/** Docusaurus bundles the other languages of the snippets and guides, but leaves these three to each site. */
export function addGrammars(): void {
  // A grammar's file adds itself to whichever Prism is global.
  const scope: { Prism?: unknown } = globalThis;
  const before = scope.Prism;
  scope.Prism = Prism;
  if (!Prism.languages.java) require('prismjs/components/prism-java');
  if (!Prism.languages.csharp) require('prismjs/components/prism-csharp');
  if (!Prism.languages.bash) require('prismjs/components/prism-bash');
  scope.Prism = before;
}
