/** The page data of versions and the changelog. */
import type { Level } from '../../changes/levels';
import type { PageHead } from '../page-data';

export interface PageVersions {
  /** The versions that have pages, the current one first. `href` is this page in that version, or else its overview. */
  choices: { label: string; href: string; shown?: boolean; lacksPage?: boolean }[];
  changelogHref: string;
}

/** Words and code. Code that names a type or a field links to it. */
export type ChangeText = (string | { code: string; href?: string })[];

export interface ChangeEntry {
  message: ChangeText;
  details: ChangeText[];
  /** The first few operations that the change affects. An operation that no published version has gets no `href`. */
  operations: { name: string; href?: string }[];
  operationCount: number;
}

export interface ChangeGroup {
  level: Level;
  changes: ChangeEntry[];
}

/** What one version changed. */
export interface Release {
  label: string;
  previousLabel: string;
  anchor: string;
  /** Breaking changes first. */
  groups: ChangeGroup[];
}

export interface ChangelogPage extends PageHead {
  /** The newest first. */
  releases: Release[];
  feedUrl: string;
}
