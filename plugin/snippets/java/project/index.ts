import { zipFiles } from '../../archive';
import type { Client } from '../../plan';
import { toCommentText } from '../../text';
import { findNames, printImports } from '../imports';
import { invoke, layOut } from '../layout';
import { GROUP_ID, listDependencies, namePackage, printDependency } from '../maven';
import { listInterfaces, printModel } from '../models';
import { hasClass, type Scope } from '../scope';
import { findRequestTypes } from '../shelf';
import { selectSupport } from '../support';
import { identifyCredential, planClientClass, printClientClass, type ClientClass } from './client-class';

function printPom(artifact: string, withTimes: boolean): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>${GROUP_ID}</groupId>
  <artifactId>${artifact}</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
${listDependencies(withTimes).map(printDependency).join('\n')}
  </dependencies>

  <build>
    <plugins>
${Object.entries({
  compiler: '3.14.1',
  resources: '3.3.1',
  surefire: '3.5.6',
  jar: '3.4.2',
  install: '3.1.4',
})
  .map(
    ([plugin, version]) => `      <plugin>
        <artifactId>maven-${plugin}-plugin</artifactId>
        <version>${version}</version>
      </plugin>`,
  )
  .join('\n')}
    </plugins>
  </build>
</project>
`;
}

function printReadme(client: Client, plan: ClientClass, artifact: string): string {
  const { call, name, positional } = plan.methods.find((it) => it.call.method === 'GET') ?? plan.methods[0]!;
  const setters = call.credentials.map(
    (it) =>
      `\n    .${plan.credentials.get(identifyCredential(it))!.name}(() -> System.getenv("${it.variable}"))`,
  );
  const example = invoke(`client.${name}`, ...positional.map((it) => it.example ?? 'null'));
  return `# ${toCommentText(client.api.info.title).replace(/[<[`]/g, '\\$&')}: Java client

A client on Spring's \`RestClient\`, with one method for each operation. It needs JDK 17 or later.

Run \`mvn install\`, then depend on \`${GROUP_ID}:${artifact}:1.0.0\`.

\`\`\`java
var client = new ${plan.name}(${plan.name}.DEFAULT_BASE_URL)${setters.join('')};
try {
  ${layOut(example, call.result.kind === 'empty' ? '' : 'var response = ').replaceAll('\n', '\n  ')};
} catch (ApiProblemException e) {
  System.err.println(e.getStatus() + " " + e.getErrorCode() + " " + e.getErrors());
}
\`\`\`

- Optional arguments are set on an \`...Options\` object. A null is not sent.
- A paged operation also has an \`...AllPages\` method, which reads every page.
- An enum is a record with constants, so a value that the API adds later is kept.
- A reply may take 30 seconds. The second constructor lets you change the \`RestClient.Builder\`.
`;
}

/** The whole client, as a Maven project in a zip. */
export function printProject(client: Client, scope: Scope): Uint8Array {
  const artifact = `${client.name}-client`;
  const javaPackage = `${namePackage(client)}.client`;
  const plan = planClientClass(client, scope);
  const built = findRequestTypes(client.calls, scope);
  const interfaces = listInterfaces(client.types, scope);
  const classes = [
    { name: plan.name, text: printClientClass(plan, client, scope) },
    ...client.types.filter(hasClass).map((type) => ({
      name: scope.names.get(type.id)!,
      text: printModel(type, scope, {
        nested: false,
        built: built.has(type.id),
        interfaces: interfaces.get(type.id) ?? [],
      }),
    })),
  ].map((it) => ({ ...it, names: findNames(it.text) }));
  const support = selectSupport(classes.flatMap(({ names }) => [...names])).map(({ name, names, print }) => ({
    name,
    names,
    text: print(name === 'ApiProblemException' ? 'public ' : ''),
  }));

  return zipFiles(`${client.name}-java-client`, [
    ['README.md', printReadme(client, plan, artifact)],
    [
      'pom.xml',
      printPom(
        artifact,
        support.some(({ names }) => names.has('JavaTimeModule')),
      ),
    ],
    ...[...classes, ...support].map(({ name, names, text }): [string, string] => [
      `src/main/java/${javaPackage.replaceAll('.', '/')}/${name}.java`,
      `${[`package ${javaPackage};`, printImports(names), text].filter(Boolean).join('\n\n')}\n`,
    ]),
  ]);
}
