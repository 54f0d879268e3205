import type { Options } from '../../../plugin/options';
import { unpack } from '../../../plugin/publish/packing';
import { findTryItUrl } from '../../../plugin/publish/try-it';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { publishSpec } from '../../support/apis';

/** The form data of the operation with this slug, or of the first, as the browser reads it. */
export function readForms(spec: object | string, options?: Options) {
  const { files, context } = publishSpec(spec, options);
  const read = (url: string) =>
    unpack(JSON.parse(files.find(({ path }) => `/${path}` === url)!.print() as string), 0);
  const operations = context.api.operations.filter(({ kind }) => kind === 'request');
  return (slug = '') => {
    const [file, key] = findTryItUrl(
      context,
      operations.find((it) => `/${it.slug}`.endsWith(slug))!,
    )!.split('#');
    const form = (read(file) as Record<string, TryItData>)[key];
    return { ...form, shapes: read(form.shapesUrl) } as TryItData;
  };
}

export const readForm = (spec: object | string, options?: Options) => readForms(spec, options)();

export function readOperationForm(
  operation: object,
  { path = '/things', method = 'post', components = {} } = {},
) {
  return readForm({
    info: { title: 'Test', version: '1' },
    paths: { [path]: { [method]: { responses: { 204: { description: 'Done' } }, ...operation } } },
    components,
  });
}
