import { readFileSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import { applyDocsEdits } from '../publish/docs-site/edits';

/** A loader for the docs plugin's data. Running it twice, as two instances of the plugin do, changes nothing more. */
export default function editDocsData(this: LoaderContext<{ editsFile: string }>, source: string): string {
  const { editsFile } = this.getOptions();
  this.addDependency(editsFile);
  return JSON.stringify(applyDocsEdits(JSON.parse(source), JSON.parse(readFileSync(editsFile, 'utf8'))));
}
