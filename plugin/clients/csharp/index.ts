import { memoize } from '../../cache';
import { offerClient } from '../printing/offer';
import type { Language } from '../types';
import { printExample, printPageCall } from './example';
import { nameFile, nameNamespace } from './names';
import { listFiles } from './project';
import { createContext } from './types';

export const csharp: Language = (client, packageName) => {
  const namespace = packageName ?? nameNamespace(client);
  const getContext = memoize(() => createContext(client, namespace));
  return offerClient(client, {
    id: 'csharp',
    label: 'C#',
    folder: namespace,
    listFiles: () => listFiles(getContext()),
    nameExample: (call) => nameFile(call, namespace),
    printExample: (call) => printExample(call, getContext()),
    printPage: (call) => printPageCall(call, getContext()),
  });
};
