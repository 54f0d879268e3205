import { expect, it } from 'vitest';
import { findSnippet } from '../../clients/projects';
import { loadApi } from '../../support/apis';

it.each([
  ['replies', 'listAccounts'],
  ['requests', 'multipartBody'],
  ['requests', 'apiKeys'],
])('prints the command and the script of %s.yaml %s', async (spec, operationId) => {
  const { call, file } = findSnippet(
    await loadApi(`test/fixtures/clients/${spec}.yaml`),
    'curl',
    operationId,
  );
  await expect(`${call}\n`).toMatchFileSnapshot(`../../fixtures/clients/expected/curl/call-${file!.name}`);
  await expect(file!.print()).toMatchFileSnapshot(`../../fixtures/clients/expected/curl/${file!.name}`);
});
