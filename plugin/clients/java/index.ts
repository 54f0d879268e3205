import { memoize } from '../../cache';
import type { Call } from '../plan';
import { printHeader } from '../printing/text';
import type { ClientPackage, Language } from '../types';
import { nameExamples } from './class-names';
import { nameJavaTypes } from './context';
import { printProgram } from './example';
import { printGeneratorPom } from './generated/pom';
import { printGeneratedView } from './generated/view';
import { findContract } from './generated/wrappers';
import { createFilePrinter } from './imports';
import { GROUP_ID, namePackage, type SpringBoot } from './maven';
import { nameMembers } from './members';
import { listProjectFiles } from './package';
import { printReadme } from './readme';

const EDITIONS = { 3: { label: 'Java', suffix: '' }, 4: { label: 'Java (Spring Boot 4)', suffix: '-boot4' } };

export const java: Language = (client, packageName) => {
  const [group, artifact] = packageName?.split(':') ?? [];
  const javaPackage = group ?? `${namePackage(client)}.client`;
  const getContract = memoize(() => findContract(client));
  const getNames = memoize(() => {
    const types = nameJavaTypes(client);
    const members = nameMembers(client, types);
    const examples = nameExamples(client.calls, [...types.names.values(), members.className]);
    return { types, members, examples, printFile: createFilePrinter(types, client.springBoot, javaPackage) };
  });
  const nameFile = (call: Call): string => `${getNames().examples.get(call)}.java`;
  const print = (call: Call, forPage: boolean): string => {
    const { members, examples, printFile } = getNames();
    return printFile((context) => printProgram(call, examples.get(call)!, members, context, forPage));
  };
  const printExample = (call: Call): string =>
    `${printHeader(call, `java RunExample.java examples/${nameFile(call)}`)}${print(call, false)}\n`;

  const describePackage = (springBoot: SpringBoot): ClientPackage => {
    const { label, suffix } = EDITIONS[springBoot];
    const archive = `${client.name}-java-client${suffix}`;
    // The two must differ, and the one that the user chose has the user's own name.
    const chosen =
      artifact && (springBoot === client.springBoot ? artifact : `${artifact}-boot${springBoot}`);
    const project = {
      group: group ?? GROUP_ID,
      artifact: chosen ?? `${client.name}-client${suffix}`,
      version: client.version,
      javaPackage,
      springBoot,
    };
    const listFiles: ClientPackage['listFiles'] = () => {
      const { types, members } = getNames();
      const readme = printReadme(client, project, members, (call) => [nameFile(call), print(call, true)]);
      return [['README.md', readme], ...listProjectFiles(client, project, types, members)];
    };
    return { label, archive, folder: archive, listFiles };
  };

  return {
    getSnippets: (call) => {
      const contract = getContract();
      const generated = contract && printGeneratedView(call, client, contract);
      const file = { name: nameFile(call), print: () => printExample(call) };
      return [
        { id: 'java', label: 'Java', syntax: 'java', call: print(call, true), file },
        // It has no download, since it runs only inside a generated client.
        ...(generated
          ? [{ id: 'java-generated', label: 'Java (generated)', syntax: 'java', call: generated }]
          : []),
      ];
    },
    packages: (client.springBoot === 3 ? ([3, 4] as const) : ([4, 3] as const)).map(describePackage),
    printGeneratorPom: () => {
      const contract = getContract();
      return contract && printGeneratorPom(client, contract, client.springBoot);
    },
  };
};
