import type { TryItData } from '../../../plugin/publish/try-it/data';
import { publishSpec } from '../../support/apis';

/** The first operation's form data, as the browser reads it. */
export function readForm(spec: object | string) {
  const file = publishSpec(spec).files.find(({ path }) => path.endsWith('/try-it.json'))!;
  return JSON.parse(file.print() as string) as TryItData;
}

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
