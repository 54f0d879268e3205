// An ESLint rule: code that runs in the browser uses nothing of Node's, and imports only other such code.
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';

const MARK = '// Also runs in the browser.';
const BROWSER_FOLDER = /^plugin[\\/](theme|docusaurus[\\/]client)[\\/]/;
const NODE_GLOBALS = ['Buffer', '__dirname', '__filename'];

function runsInBrowser(file, text) {
  return BROWSER_FOLDER.test(path.relative(path.dirname(import.meta.dirname), file)) || text.startsWith(MARK);
}

function create(context) {
  if (!runsInBrowser(context.filename, context.sourceCode.text)) return {};
  const report = (node, message) => context.report({ node, message });
  function checkImport({ source, importKind, exportKind }) {
    const name = source?.value;
    if (typeof name !== 'string' || importKind === 'type' || exportKind === 'type') return;
    if (isBuiltin(name)) return report(source, `This file runs in the browser, which has no ${name}.`);
    if (!name.startsWith('.')) return;
    const target = path.resolve(path.dirname(context.filename), name);
    const file = [`${target}.ts`, path.join(target, 'index.ts')].find(existsSync);
    if (file && !runsInBrowser(file, readFileSync(file, 'utf8')))
      report(source, `This file runs in the browser. If ${name} can too, start it with "${MARK}"`);
  }
  return {
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': checkImport,
    Identifier(node) {
      if (NODE_GLOBALS.includes(node.name))
        report(node, `This file runs in the browser, which has no ${node.name}.`);
    },
  };
}

export default { meta: { type: 'problem' }, create };
