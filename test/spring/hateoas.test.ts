import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Api } from '../../plugin/model/api';
import { getSuccessBody } from '../../plugin/model/operations';
import { formatType } from '../../plugin/model/type-expression';
import type { LanguageId } from '../../plugin/options';
import { createFolder, findSnippet, saveDownload } from '../clients/downloads';
import { CHOSEN_LANGUAGES, loadRunner } from '../clients/languages';
import { readApi } from '../support/apis';
import { startService, type RunningService } from './service';

let service: RunningService;
let api: Api;

const fetchText = async (path: string) => (await fetch(service.baseUrl + path)).text();

beforeAll(async () => {
  service = await startService('hal');
  api = readApi(await fetchText('/v3/api-docs'));
});

afterAll(() => service?.stop());

async function run(language: LanguageId, operationId: string, args: string[] = []) {
  const download = saveDownload(createFolder(), findSnippet(api, language, operationId));
  const runner = await loadRunner(language);
  const { status, stdout, stderr } = await runner.run(download, { API_BASE_URL: service.baseUrl }, args);
  expect(status, stderr).toBe(0);
  return stdout;
}

it("recovers the controller's return types from the spec that springdoc writes", () => {
  const types = api.operations.map((it) => [
    it.operationId,
    formatType(getSuccessBody(it)!.type, api.definitions),
  ]);
  expect(Object.fromEntries(types)).toEqual({
    listKites: 'PagedModel<EntityModel<Kite>>',
    getKite: 'EntityModel<Kite>',
    listSpools: 'CollectionModel<Spool>',
    listSpareSpools: 'CollectionModel<Spool>',
  });
});

describe.each(CHOSEN_LANGUAGES)('the %s downloads, against a Spring HATEOAS service', (language) => {
  it.each([
    ['listKites', '/kites'],
    ['getKite', '/kites/2'],
    ['listSpareSpools', '/spools/spare'],
  ])('%s prints all that %s replies', async (operationId, path) => {
    expect(JSON.parse(await run(language, operationId))).toMatchObject(JSON.parse(await fetchText(path)));
  });

  it('reads the items of all pages', async () => {
    const output = await run(language, 'listKites', ['--all']);
    expect(output.match(/red|green|blue/g)).toEqual(['red', 'green', 'blue']);
  });
});
