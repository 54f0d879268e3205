import type { CheerioAPI } from 'cheerio';

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

/** One of the plugin's pages as a crawler gets it: the built HTML, with no script run. */
export class StaticPage {
  constructor(readonly $: CheerioAPI) {}

  readText(selector = 'article'): string {
    return squeeze(this.$(selector).text());
  }

  listTexts(selector: string): string[] {
    return this.$(selector)
      .toArray()
      .map((element) => squeeze(this.$(element).text()));
  }

  listLinks(selector: string): string[] {
    return this.$(selector)
      .toArray()
      .map((link) => link.attribs.href!);
  }

  listSections(status: string): { title: string; open: boolean }[] {
    return this.$(`#response-${status} > div > details`)
      .toArray()
      .map((fold) => ({
        title: squeeze(this.$(fold).children('summary').text()),
        open: 'open' in fold.attribs,
      }));
  }

  /** The first line of a field's row: its name, type and marks. */
  readField(anchor: string): string {
    return this.readText(`#${anchor} > p:first-child`);
  }

  listExamples(): { status?: number }[] {
    return this.listTexts('[data-response-examples] pre').map((code) => JSON.parse(code));
  }
}
