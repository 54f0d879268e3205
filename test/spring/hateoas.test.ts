import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Api } from '../../plugin/model/api';
import { getSuccessBody } from '../../plugin/model/operations';
import { formatType } from '../../plugin/model/type-expression';
import { CHOSEN_LANGUAGES, loadRunner } from '../clients/languages';
import { findSnippet, saveProject } from '../clients/projects';
import type { Project } from '../clients/runner';
import { readApi } from '../support/apis';
import { startService, type RunningService } from './service';

let service: RunningService;
let api: Api;

const fetchText = async (route: string) => (await fetch(service.baseUrl + route)).text();

beforeAll(async () => {
  service = await startService('hal');
  api = readApi(await fetchText('/v3/api-docs'));
});

afterAll(() => service?.stop());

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

describe.each(CHOSEN_LANGUAGES)('the %s examples, against a Spring HATEOAS service', (language) => {
  let project: Project;

  beforeAll(async () => {
    const root = mkdtempSync(path.join(tmpdir(), 'hateoas-'));
    project = saveProject(path.join(root, 'client'), api, language);
    await (await loadRunner(language)).prepare([project], root);
    return () => rmSync(root, { recursive: true });
  });

  async function run(operationId: string, args: string[] = []) {
    const { name } = findSnippet(api, language, operationId).file!;
    const runner = await loadRunner(language);
    const { status, stdout, stderr } = await runner.run(
      project,
      name,
      { API_BASE_URL: service.baseUrl },
      args,
    );
    expect(status, stderr).toBe(0);
    return stdout;
  }

  it.each([
    ['listKites', '/kites'],
    ['getKite', '/kites/2'],
    ['listSpareSpools', '/spools/spare'],
  ])('%s prints all that %s replies', async (operationId, route) => {
    expect(JSON.parse(await run(operationId))).toMatchObject(JSON.parse(await fetchText(route)));
  });

  it('reads the items of all pages', async () => {
    const output = await run('listKites', ['--all']);
    expect(output.match(/red|green|blue/g)).toEqual(['red', 'green', 'blue']);
  });
});
