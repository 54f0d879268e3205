import type { Options } from '../../../plugin/options';
import { unpack } from '../../../plugin/publish/packing';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { publishSpec } from '../../support/apis';

/** The form data of the operation with this slug, or of the first, as the browser reads it. */
export function readForms(spec: object | string, options?: Options) {
  const { files } = publishSpec(spec, options);
  const read = (ending: string) =>
    unpack(JSON.parse(files.find(({ path }) => path.endsWith(ending))!.print() as string), 0);
  return (slug = '') =>
    ({ ...(read(`${slug}/try-it.json`) as TryItData), shapes: read('-shapes.json') }) as TryItData;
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
