import { memoize } from '../../cache';
import type { Call } from '../plan';
import type { Code } from '../printing/layout';
import { offerClient } from '../printing/offer';
import { readRuntime } from '../printing/runtime';
import { GENERATED_NOTICE, printHeader } from '../printing/text';
import type { Language, PackageFile } from '../types';
import { printProgram } from './example';
import { printBlock, printComment, printLines, quote, render } from './layout';
import { printMethods } from './methods';
import { printModel } from './models';
import { namePackage } from './names';
import { printReadme } from './readme';
import { printSettings } from './settings';
import { createContext } from './types';

export const go: Language = (client, module = `example.com/${client.name}-client`) => {
  const name = namePackage(module);
  const clientImport = module.endsWith(`/${name}`) ? quote(module) : `${name} ${quote(module)}`;
  const getContext = memoize(() => createContext(client));

  const print = (call: Call, isExample: boolean): string =>
    printProgram(call, clientImport, { ...getContext(), qualifier: `${name}.` }, isExample);

  const printSource = (
    declarations: Code[],
    uses: Record<string, boolean>,
    comment: string[] = [],
  ): string => {
    const imports = Object.keys(uses)
      .filter((path) => uses[path])
      .map(quote);
    const sections = [
      `// ${GENERATED_NOTICE}`,
      printLines([...comment, `package ${name}`]),
      ...(imports.length > 0 ? [printBlock('import (', imports, ')')] : []),
      ...declarations,
    ];
    return `${sections.map((it) => render(it)).join('\n\n')}\n`;
  };

  const listFiles = (): PackageFile[] => {
    const context = getContext();
    const { calls, types } = client;
    return [
      ['README.md', printReadme(context, { module, name, printCall: (call) => print(call, false) })],
      [
        'api.go',
        printSource(
          printSettings(context),
          { os: true },
          printComment(`Package ${name} calls ${client.api.info.title}.`),
        ),
      ],
      [
        'methods.go',
        printSource(printMethods(context), {
          context: calls.length > 0,
          io: calls.some(({ download }) => download),
          iter: calls.some(({ paging, stream }) => paging ?? stream),
        }),
      ],
      [
        'types.go',
        printSource(
          types.flatMap((it) => printModel(it, context)),
          { 'encoding/json': types.some(({ kind }) => kind === 'union') },
        ),
      ],
      ...readRuntime('go').map(([file, text]): PackageFile => [
        file,
        text.replace(/^package client\b/, `package ${name}`).replace(/^module .*/, `module ${module}`),
      ]),
    ];
  };

  return offerClient(client, {
    id: 'go',
    label: 'Go',
    folder: `${client.name}-go-client`,
    listFiles,
    nameExample: (call) => `${call.fileStem}.go`,
    // The examples share a folder, so each is left out of `./...`. `go run` takes a named file all the same.
    printExample: (call, file) =>
      `${printHeader(call, `go run examples/${file}`)}//go:build ignore\n\n${print(call, true)}\n`,
    printPage: (call) => print(call, false),
  });
};
