import { offerClient } from '../printing/offer';
import type { Language } from '../types';
import { printExample, printPageProgram } from './example';
import { chooseNames } from './names';
import { listPackageFiles } from './package';

export const typescript: Language = (client, packageName = `${client.name}-client`) => {
  const names = chooseNames(client, packageName);
  return offerClient(client, {
    id: 'typescript',
    label: 'TypeScript',
    folder: `${client.name}-client`,
    listFiles: () => listPackageFiles(client, names),
    nameExample: (call) => `${call.fileStem}.ts`,
    printExample: (call, fileName) => printExample(call, fileName, client, names),
    printPage: (call) => printPageProgram(call, client, names),
  });
};
