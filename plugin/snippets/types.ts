import type { Operation } from '../model/api';

export interface SourceFile {
  /** A bare file name, safe on any file system. */
  name: string;
  /** Called when the file is written, so that a large portal never holds all its downloads at once. */
  print: () => string | Uint8Array;
}

/** One tab beside an operation. */
export interface Snippet {
  /** The same on every page, so that the reader's choice can be kept: `java`, `java-generated`. */
  id: string;
  label: string;
  /** Prism's name for the language. */
  syntax: string;
  /** The call as the page shows it, in about ten lines. */
  call: string;
  /** The download. A spec's own sample has none. */
  file?: SourceFile;
  /** The API's models file, where the download needs it. The same object for every operation. */
  models?: SourceFile;
}

/** The client code of one API, in the languages that the options choose. */
export interface ClientCode {
  getSnippets: (operation: Operation) => Snippet[];
  /** Whole clients, as zip archives. */
  clients: { label: string; file: SourceFile }[];
  /** The `pom.xml` that generates a Java client, where the spec declares its wrappers. */
  generatorPom?: string;
}
