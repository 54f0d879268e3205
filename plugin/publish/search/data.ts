/** The search index as the browser fetches it. It is plain entries, which are smaller than any inverted index. */

/** A field under its path from the page's root (`address.city`), or a section of a guide. */
export type SearchPart = [name: string, anchor: string, text?: string];

export interface SearchEntry {
  kind: 'api' | 'operation' | 'type' | 'problem' | 'guide';
  name: string;
  href: string;
  text?: string;
  method?: string;
  path?: string;
  /** What else a reader may know it by: an operationId, a flattened schema name, a problem type. */
  aliases?: string[];
  /** An API's servers, or an operation's own, with `{variables}`. */
  servers?: string[];
  /** The titles of the APIs that raise a problem. */
  apis?: string[];
  parts?: SearchPart[];
}

/** The entries of one API, or of the pages that belong to none. */
export interface SearchGroup {
  api?: string;
  entries: SearchEntry[];
}
