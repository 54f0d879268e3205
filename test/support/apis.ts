import type { Spec } from '../../plugin/load/document';
import { buildApi } from '../../plugin/model';
import { getApiSettings, readOptions, type Options } from '../../plugin/options';
import { loadSpecFile, readDocument } from './documents';

export function fillOptions(options: Options = {}) {
  const result = readOptions(options);
  if (result.kind === 'invalid') throw new Error(result.message);
  return result.options;
}

function toApi(spec: Spec, options?: Options) {
  return buildApi(spec, getApiSettings(fillOptions(options), spec.id)).api;
}

export function readApi(source: object | string, options?: Options) {
  const spec = {
    id: 'test',
    document: readDocument(source),
    diagnostics: [],
    locate: () => ({ file: 'test.yaml' }),
  };
  return toApi(spec as unknown as Spec, options);
}

export async function loadApi(file: string, options?: Options) {
  return toApi(await loadSpecFile(file, options), options);
}
