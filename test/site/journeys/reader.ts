import { createServer } from 'node:http';
import type { Locator } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { Tab } from '../../support/browser';
import { answerFromFolder, startHost } from '../../support/site';
import { ApiPage } from '../api-page';
import type { Screen } from '../tabs';
import { BASE_URL } from './site';

export interface Setting {
  openTab(screen?: Screen): Promise<Tab>;
  editions: [string, string];
}

export const CUSTOMERS = '/api/customer/get-customers';

/** What the host does, which a journey may change at any time. */
interface Weather {
  edition: 0 | 1;
  failing?: RegExp;
  held?: { urls: RegExp; until: Promise<unknown> };
  lowerCases?: boolean;
}

/** In Firefox, `fill` sets a value of which React hears nothing. */
export async function retype(input: Locator, text: string): Promise<void> {
  await input.selectText();
  await input.pressSequentially(text);
}

async function startWeatherHost(editions: Setting['editions']) {
  const state: { weather: Weather } = { weather: { edition: 0 } };
  const server = createServer(async (request, response) => {
    const [url, { weather }] = [request.url!, state];
    if (weather.held?.urls.test(url)) await weather.held.until;
    response.setHeader('cache-control', 'no-store');
    if (weather.failing?.test(url)) return response.writeHead(503).end();
    if (weather.lowerCases && url !== url.toLowerCase())
      return response.writeHead(302, { location: url.toLowerCase() }).end();
    request.url = url.replace(BASE_URL.toLowerCase(), BASE_URL);
    return answerFromFolder(editions[weather.edition], BASE_URL, request, response);
  });
  server.unref();
  return Object.assign(state, await startHost(server, BASE_URL));
}

/** A browser keeps its compiled scripts by their URL, so a host serves the next reader too. */
const idleHosts: Awaited<ReturnType<typeof startWeatherHost>>[] = [];

/** A tab, and a host that no other tab uses meanwhile. */
export async function startReader({ openTab, editions }: Setting, screen?: Screen) {
  const [host, tab] = await Promise.all([idleHosts.pop() ?? startWeatherHost(editions), openTab(screen)]);
  const weather: Weather = (host.weather = { edition: 0 });
  onTestFinished(async () => {
    await tab.close();
    idleHosts.push(host);
  });
  const { page } = tab;
  const api = new ApiPage(tab, host);
  return Object.assign(api, {
    weather,
    url: host.url,
    /** Apart from the browser's own reports of files that failed. */
    listErrors: () => tab.errors.filter((error) => !error.startsWith('Failed to load resource')),

    /** Keeps back the matching files, and returns what lets them go. */
    hold(urls: RegExp): () => void {
      let release!: () => void;
      weather.held = { urls, until: new Promise<void>((resolve) => (release = resolve)) };
      return release;
    },

    /** As the browser's buttons do. A driver's own commands wait for a load, which may or may not come. */
    go: (steps: number) => page.evaluate((delta) => void setTimeout(() => history.go(delta)), steps),

    async expectTitle(title: string): Promise<void> {
      const read = () => page.locator('html[data-has-hydrated=true] h1').allInnerTexts().catch(String);
      await expect.poll(read).toEqual([title]);
    },

    settle: () =>
      page.evaluate(async () => {
        for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      }),

    /** What Back has to bring back. */
    readView: () =>
      page.evaluate(() => ({
        title: document.querySelector('h1')?.textContent,
        top: Math.round(scrollY),
        status: document.querySelector('section [role=tab][aria-selected=true]')?.textContent,
        folds: [...document.querySelectorAll('article details')]
          .filter((fold) => fold.checkVisibility())
          .map((fold) => Number(fold.hasAttribute('open')))
          .join(''),
      })),

    async search(query: string): Promise<string> {
      await page.getByRole('button', { name: 'Search' }).click();
      await retype(page.getByRole('dialog').getByRole('combobox'), query);
      return page.getByRole('dialog').getByRole('option').first().innerText();
    },
  });
}

export type Reader = Awaited<ReturnType<typeof startReader>>;
export type Start = (screen?: Screen) => Promise<Reader>;
