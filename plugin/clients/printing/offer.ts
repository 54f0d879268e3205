import type { PackageLanguage } from '../../options';
import type { Call, Client } from '../plan';
import type { Language, PackageFile } from '../types';

interface Printers {
  /** Also Prism's name for the language. */
  id: PackageLanguage;
  label: string;
  /** The one folder in the zip. */
  folder: string;
  listFiles: () => PackageFile[];
  nameExample: (call: Call) => string;
  printExample: (call: Call, fileName: string) => string;
  printPage: (call: Call) => string;
}

/** A language with one tab and one package. The `client` command shows no page, so that is printed on demand. */
export function offerClient(client: Client, printers: Printers): ReturnType<Language> {
  const { id, label, folder, listFiles, nameExample, printExample, printPage } = printers;
  return {
    getSnippets: (call) => {
      const name = nameExample(call);
      const file = { name, print: () => printExample(call, name) };
      return [
        {
          id,
          label,
          syntax: id,
          file,
          get call() {
            return printPage(call);
          },
        },
      ];
    },
    packages: [{ label, archive: `${client.name}-${id}-client`, folder, listFiles }],
  };
}
