import { compareApis } from '../../../plugin/changes';
import { nameOperation } from '../../../plugin/changes/addresses';
import { formatWording } from '../../../plugin/changes/wording';
import { buildApi } from '../../../plugin/model';
import { getApiSettings } from '../../../plugin/options';
import { fillOptions, readSpec } from '../../support/documents';

const readApi = (source: object | string) =>
  buildApi(readSpec(source), getApiSettings(fillOptions(), 'spec'), { exactInstances: true }).api;

export const listChanges = (before: object | string, after: object | string) =>
  compareApis({ before: readApi(before), after: readApi(after) }).changes;

export function compare(before: object | string, after: object | string) {
  return listChanges(before, after).map((change) => ({
    level: change.level,
    message: formatWording(change.message),
    details: change.details.map(formatWording),
    operations: change.operations.map(nameOperation),
  }));
}

export const summarize = (before: object, after: object) =>
  compare(before, after).map(({ level, message }) => `${level}: ${message}`);

export const json = (schema: object) => ({
  description: 'A body',
  content: { 'application/json': { schema } },
});

export const spec = (paths: object, schemas: object = {}, more: object = {}) => ({
  info: { title: 'Test', version: '1' },
  paths,
  ...more,
  components: { schemas, ...(more as { components?: object }).components },
});

export const object = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
});
