import { memoize } from '../../cache';
import { offerClient } from '../printing/offer';
import type { Language } from '../types';
import { printExample, printPageProgram } from './example';
import { listFiles } from './package';
import { createScope, type Scope } from './types';

export const python: Language = (client, packageName = `${client.name}-client`) => {
  const getScope = memoize(() => createScope(client, packageName));
  const startFile = (): Scope => ({ ...getScope(), used: new Set() });
  return offerClient(client, {
    id: 'python',
    label: 'Python',
    folder: packageName,
    listFiles: () => listFiles(packageName, getScope()),
    nameExample: (call) => `${getScope().names.calls.get(call)!.example}.py`,
    printExample: (call) => printExample(call, startFile()),
    printPage: (call) => printPageProgram(call, startFile()),
  });
};
