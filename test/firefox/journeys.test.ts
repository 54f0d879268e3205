import { execFileSync } from 'node:child_process';
// Later releases of playwright-core send a command that Firefox ESR lacks, `emulation.setMediaFeaturesOverride`.
import { firefox } from 'playwright-bidi';
import { afterAll, beforeAll } from 'vitest';
import { describeJourneys } from '../site/journeys';
import type { Setting } from '../site/journeys/reader';
import { buildEditions, createJourneySite } from '../site/journeys/site';
import { openTab } from '../support/browser';

const site = createJourneySite();
let browser, setting: Setting;

beforeAll(async () => {
  const executablePath =
    process.env.FIREFOX_PATH ?? execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim();
  // This channel drives an unpatched Firefox, through WebDriver BiDi.
  browser = await firefox.launch({ channel: 'moz-firefox', executablePath });
  setting = { openTab: (screen) => openTab(browser, screen), editions: (await buildEditions(site)).editions };
});

afterAll(async () => {
  await browser?.close();
  site.remove();
});

describeJourneys(() => setting);
