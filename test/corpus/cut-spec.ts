import fs from 'node:fs';
import { formatJson } from '../../plugin/json';
import { parseYaml } from '../../plugin/load/parse/yaml';

const METHOD = /^(get|put|post|delete|patch)$/;
const LISTED_OPERATIONS = 24;
const MAX_SCHEMAS = 60;

const listReferences = (value): string[] =>
  [...formatJson(value).matchAll(/"\$ref":"#\/((?:[^"\\]|\\.)*)"/g)].map(([, path]) =>
    decodeURIComponent(path),
  );

/**
 * A large spec, cut down to what a look at its pages needs: the introduction, a sample of its operations as bare
 * entries, and its largest operation whole, with the nearest of that one's types.
 */
export function cutSpec(file: string): string {
  const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const spec = file.endsWith('.json') ? JSON.parse(text) : parseYaml(text)[0];
  const find = (path: string) => path.split('/').reduce((value, key) => value?.[key], spec);
  const reach = (value, limit: number) => {
    const paths = new Set(listReferences(value));
    for (const path of paths)
      if (paths.size < limit) listReferences(find(path) ?? {}).forEach((it) => paths.add(it));
    return [...paths];
  };
  const operations = Object.entries(spec.paths).flatMap(([path, item]) =>
    Object.keys(item)
      .filter((key) => METHOD.test(key))
      .map((method) => ({ path, method, operation: item[method] })),
  );
  const weigh = ({ operation }) =>
    formatJson([operation, ...reach(operation, 10).map((it) => find(it) ?? {})]).length;
  const [largest] = operations
    .map((it) => ({ ...it, weight: weigh(it) }))
    .sort((a, b) => b.weight - a.weight);

  const paths = {};
  const step = Math.ceil(operations.length / LISTED_OPERATIONS);
  for (const { path, method, operation } of operations.filter((_, index) => index % step === 0)) {
    const { parameters, requestBody, callbacks, ...entry } = operation;
    paths[path] = { ...paths[path], [method]: { ...entry, responses: { 204: { description: 'Done' } } } };
  }
  const { parameters = [] } = spec.paths[largest.path];
  paths[largest.path] = { ...paths[largest.path], parameters, [largest.method]: largest.operation };

  const whole = reach([parameters, largest.operation], MAX_SCHEMAS);
  const named = new Set([...whole, ...whole.flatMap((path) => listReferences(find(path) ?? {}))]);
  const section = spec.definitions ? 'definitions' : 'components/schemas';
  const schemas = find(section);
  for (const name of Object.keys(schemas)) {
    if (!named.has(`${section}/${name}`)) delete schemas[name];
    else if (!whole.includes(`${section}/${name}`)) schemas[name] = { type: 'object' };
  }
  const { webhooks, ...kept } = spec;
  return formatJson({ ...kept, paths });
}
