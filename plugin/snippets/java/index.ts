import { capitalize } from '../../words';
import { createNamer } from '../names';
import type { Language } from '../plan';
import { printDownload } from './download';
import { printExcerpt } from './excerpt';
import { printGeneratorPom } from './generated/pom';
import { printGeneratedView } from './generated/view';
import { findContract } from './generated/wrappers';
import { printProject } from './project';
import { createScope, OWN_CLASSES } from './scope';
import { createShelf } from './shelf';

// They stand inside support classes, so a model may have their names.
const INNER_CLASSES = ['Item', 'LocalTimes'];

export const java: Language = (client) => {
  const scope = createScope(client);
  const shelf = createShelf(client, scope);

  // A class cannot have the name of one inside it.
  const taken = new Set([...OWN_CLASSES, ...INNER_CLASSES, ...scope.names.values()]);
  const claim = createNamer(['Models']);
  const classNames = new Map(
    client.calls.map((call) => {
      let name = capitalize(call.name);
      while (taken.has(name)) name += 'Call';
      return [call, claim(name)];
    }),
  );

  const contract = findContract(client);

  return {
    getSnippets: (call) => {
      const name = classNames.get(call)!;
      const generated = contract && printGeneratedView(call, client, contract);
      return [
        {
          id: 'java',
          label: 'Java',
          syntax: 'java',
          call: printExcerpt(call, scope),
          file: { name: `${name}.java`, print: () => printDownload(call, name, scope, shelf) },
          models: call.types ? undefined : shelf.file,
        },
        // It has no download, since it runs only inside a generated client.
        ...(generated
          ? [{ id: 'java-generated', label: 'Java (generated)', syntax: 'java', call: generated }]
          : []),
      ];
    },
    clients: [
      {
        label: 'Java',
        file: { name: `${client.name}-java-client.zip`, print: () => printProject(client, scope) },
      },
    ],
    generatorPom: contract && printGeneratorPom(client, contract),
  };
};
