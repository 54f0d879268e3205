import type { Operation } from '../model/api';
import type { ApiSettings, LanguageId } from '../options';
import type { Call, Client } from './plan';

export type ClientSettings = Partial<Pick<ApiSettings, 'springBoot' | 'clients'>>;

/** A file that the portal offers for download. */
export interface DownloadFile {
  /** A bare file name, safe on any file system. */
  name: string;
  /** Called when the file is written, so that a large portal never holds all its downloads at once. */
  print: () => string | Uint8Array;
}

/** A file of a package. Its path starts at the package's root, and has forward slashes. */
export type PackageFile = [path: string, text: string];

/** One tab beside an operation. */
export interface Snippet {
  /** The same on every page, so that the reader's choice can be kept: `java`, `java-generated`. */
  id: string;
  label: string;
  /** Prism's name for the language. */
  syntax: string;
  /** The code on the page. For a language with a client, it is a whole program. */
  call: string;
  /** The download, which is also the client's example. A spec's own sample has none. */
  file?: DownloadFile;
}

/** A client, as an ordinary package of its language. */
export interface ClientPackage {
  label: string;
  /** The zip's name, without `.zip`. */
  archive: string;
  /** The one folder in the zip. */
  folder: string;
  /** Every file but the examples. */
  listFiles: () => PackageFile[];
}

/**
 * Prints one API in one language, and does no work before it is asked for something. `packageName` is the user's
 * choice, which matches the language's entry in `PACKAGE_NAMES`.
 */
export type Language = (
  client: Client,
  packageName?: string,
) => {
  /** The language's own tab comes first. */
  getSnippets: (call: Call) => Snippet[];
  /** The `client` command writes the first. */
  packages: ClientPackage[];
  /** The `pom.xml` that makes OpenAPI Generator write a Java client, where the spec declares its wrappers. */
  printGeneratorPom?: () => string | undefined;
};

/** The client code of one API, in the languages that the options choose. */
export interface ClientCode {
  getSnippets: (operation: Operation) => Snippet[];
  /** The clients with their examples, as zip archives. */
  archives: { language: LanguageId; label: string; file: DownloadFile }[];
  printGeneratorPom: () => string | undefined;
}
