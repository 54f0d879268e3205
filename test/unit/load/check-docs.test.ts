import { expect, it, onTestFinished, vi } from 'vitest';
import { check } from '../../../plugin/cli/check';
import { fillOptions } from '../../support/documents';
import { createSite, specReturning } from './site';

it('check reports a note for no operation and a link to no doc, as a build does', async () => {
  const links = ['/guides/a.md', '../../docs/guides/a.md#top', '/shared.md', '/guides/gone.md', './a.md'];
  const description = links.map((link) => `[Doc](${link})`).join(' ');
  const paths = { '/pets': { get: { description } }, '/audit': { get: { 'x-internal': true } } };
  const { resolve } = createSite({
    'pets.json': specReturning({}, { paths }),
    '../../docs/guides/a.md': '',
    '../../../handbook/shared.md': '',
    ...Object.fromEntries(
      ['get-pets', 'get-audit', 'get-pest'].map((it) => [`../../api-notes/pets/${it}.md`, '']),
    ),
  });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const config = { presets: [['classic', { docs: { path: '../handbook' } }] as [string, object]] } as never;

  expect(await check({ siteDir: resolve('../..'), instances: [fillOptions()], config }, [], true)).toBe(1);
  expect(log.mock.calls.flat()).toEqual([
    expect.stringMatching(/get-pest\.md {2}warning {2}This note is for no operation/),
    expect.stringContaining('"/guides/gone.md" names no doc'),
    expect.stringContaining('"./a.md" names no doc'),
    '1 spec: 0 errors, 3 warnings',
  ]);
});
