import type { Api, Operation, Tag } from '../../model/api';
import { findCycles } from '../../model/cycles';
import type { ApiSettings } from '../../options';
import type { Download, Html } from '../page-data';
import type { Site } from '../site';
import { renderDescription } from '../text/descriptions';

/** What all the pages of one API are built from. */
export interface ApiContext {
  site: Site;
  api: Api;
  settings: ApiSettings;
  /** The route of a page of this API. */
  getHref: (...segments: string[]) => string;
  /** The path of a file among this API's downloads. */
  getDownloadPath: (...segments: string[]) => string;
  describe: (description: string | undefined) => Html | undefined;
  cycles: Map<string, string>;
  /** The tags above each operation, outermost first. */
  trails: Map<Operation, Tag[]>;
  /** How an operation or a field differs from the API's previous version, if it has one. */
  markOperation?: (operation: Operation) => 'new' | 'changed' | undefined;
  markField?: (definitionId: string, fieldName: string) => 'new' | 'changed' | undefined;
}

function listTrails(tags: Tag[], above: Tag[]): [Operation, Tag[]][] {
  return tags.flatMap((tag) => [
    ...tag.operations.map((operation): [Operation, Tag[]] => [operation, [...above, tag]]),
    ...listTrails(tag.children, [...above, tag]),
  ]);
}

export function createApiContext(site: Site, api: Api, settings: ApiSettings): ApiContext {
  const rendered = new Map<string | undefined, Html | undefined>();
  return {
    site,
    api,
    settings,
    getHref: (...segments) => site.getHref(api.id, ...segments),
    getDownloadPath: (...segments) => site.getFilePath(api.id, 'downloads', ...segments),
    describe(description) {
      if (!rendered.has(description)) rendered.set(description, renderDescription(description));
      return rendered.get(description);
    },
    cycles: findCycles(api.definitions),
    trails: new Map(listTrails(api.tags, [])),
  };
}

export function linkDownload({ site, getDownloadPath }: ApiContext, ...segments: string[]): Download {
  return { name: segments.at(-1)!, url: site.getFileUrl(getDownloadPath(...segments)) };
}
