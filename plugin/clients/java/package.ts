/** The client as a Maven project. */
import type { Client } from '../plan';
import type { Code } from '../printing/layout';
import { readRuntime } from '../printing/runtime';
import { GENERATED_NOTICE } from '../printing/text';
import type { PackageFile } from '../types';
import { printClient, printDefaults } from './client';
import { hasClass, type JavaContext, type JavaTypes } from './context';
import { createFilePrinter } from './imports';
import { printPom, type Dependency, type SpringBoot } from './maven';
import type { ClientNames } from './members';
import { findModelUses, printModel } from './models';
import { format } from './syntax';

export interface Project extends Dependency {
  javaPackage: string;
  springBoot: SpringBoot;
}

export function listProjectFiles(
  client: Client,
  project: Project,
  types: JavaTypes,
  names: ClientNames,
): PackageFile[] {
  const { javaPackage, springBoot } = project;
  const folder = `src/main/java/${javaPackage.replaceAll('.', '/')}/`;
  const printFile = createFilePrinter(types, springBoot);
  const printSource = (name: string, print: (context: JavaContext) => Code): PackageFile => [
    `${folder}${name}.java`,
    `// ${GENERATED_NOTICE}\n\npackage ${javaPackage};\n\n${printFile((context) => format(print(context)))}\n`,
  ];
  const runtime = readRuntime('java')
    .filter(
      ([name]) =>
        !name.startsWith(springBoot === 3 ? 'jackson3/' : 'jackson2/') && name !== 'src/ApiDefaults.java',
    )
    .map(([name, text]): PackageFile => [
      name.replace(/^\w+\//, folder),
      text.replace(/(?<=^(package|import) )placeholder/gm, javaPackage),
    ]);
  const uses = findModelUses(client, types);
  return [
    ['pom.xml', printPom(project, springBoot)],
    ...runtime,
    printSource('ApiDefaults', () => printDefaults(client)),
    printSource(names.className, (context) => printClient(client, names, context)),
    ...client.types
      .filter(hasClass)
      .map((type) => printSource(types.names.get(type.id)!, (context) => printModel(type, context, uses))),
  ];
}
