import { TIMEOUT_SECONDS } from '../../../model/wire/transport';
import { zipFiles } from '../../printing/archive';
import { identifyCredential } from '../../printing/credential-names';
import type { Client } from '../../plan';
import { toCommentText } from '../../printing/text';
import type { ClientCode } from '../../types';
import { findNames, printImports } from '../imports';
import { invoke, layOut } from '../layout';
import { GROUP_ID, listDependencies, namePackage, printDependency } from '../maven';
import { listInterfaces, printModel } from '../models';
import { hasClass, type JavaContext } from '../context';
import type { Dependency, SpringBoot } from '../spring-boot';
import { selectSupport } from '../support';
import { printClientClass } from './client-class';
import { planClientClass, type ClientClass } from './client-plan';

const EDITIONS = {
  3: {
    label: 'Java',
    suffix: '',
    note: 'The jar runs on Spring Boot 3.5 and 4. It brings Jackson 2, which can stand beside Jackson 3.',
  },
  4: {
    label: 'Java (Spring Boot 4)',
    suffix: '-boot4',
    note: 'The jar runs on Spring Boot 4, with Jackson 3 alone.',
  },
};

function printPom(artifact: string, dependencies: Dependency[]): string {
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
${dependencies.map(printDependency).join('\n')}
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

function printReadme(client: Client, plan: ClientClass, artifact: string, springBoot: SpringBoot): string {
  const { call, name, positional } = plan.methods.find((it) => it.call.method === 'GET') ?? plan.methods[0]!;
  const setters = call.credentials.map(
    (it) =>
      `\n    .${plan.credentials.get(identifyCredential(it))!.name}(() -> System.getenv("${it.variable}"))`,
  );
  const example = invoke(`client.${name}`, ...positional.map((it) => it.example ?? 'null'));
  return `# ${toCommentText(client.api.info.title).replace(/[<[`]/g, '\\$&')}: Java client

A client on Spring's \`RestClient\`, with one method for each operation. It needs JDK 17 or later.
${EDITIONS[springBoot].note}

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
- To send a field as null, as a PATCH may need, call \`withNull("field")\` on the model.
- A paged operation also has an \`...AllPages\` method, which reads every page.
- An operation that streams also has a \`...Stream\` method. Close the \`Stream\` that it returns.
- An enum is a record with constants, so a value that the API adds later is kept.
- A call fails when the server is silent for ${TIMEOUT_SECONDS} seconds, unless it is an open stream. The other
  constructors let you change that, and the \`RestClient.Builder\`.
- A redirect keeps its method and body, unless it is a 303. Another origin gets no credentials.
`;
}

function printProject(client: Client, context: JavaContext): Uint8Array {
  const { springBoot } = context;
  const { suffix } = EDITIONS[springBoot];
  const artifact = `${client.name}-client${suffix}`;
  const javaPackage = `${namePackage(client)}.client`;
  const plan = planClientClass(client, context);
  const interfaces = listInterfaces(client.types, context);
  const classes = [
    { name: plan.name, text: printClientClass(plan, client, context) },
    ...client.types.filter(hasClass).map((type) => ({
      name: context.names.get(type.id)!,
      text: printModel(type, context, {
        nested: false,
        inRequest: client.requestTypes.has(type.id),
        interfaces: interfaces.get(type.id) ?? [],
      }),
    })),
  ].map((it) => ({ ...it, names: findNames(it.text) }));
  const used = [...classes.flatMap(({ names }) => [...names]), 'SilenceLimit'];
  const support = selectSupport(used, context).map(({ name, names, isPublic, print }) => ({
    name,
    names,
    text: print(isPublic ? 'public ' : ''),
  }));

  return zipFiles(`${client.name}-java-client${suffix}`, [
    ['README.md', printReadme(client, plan, artifact, springBoot)],
    [
      'pom.xml',
      printPom(
        artifact,
        listDependencies(
          springBoot,
          support.some(({ names }) => names.has('JavaTimeModule')),
        ),
      ),
    ],
    ...[...classes, ...support].map(({ name, names, text }): [string, string] => [
      `src/main/java/${javaPackage.replaceAll('.', '/')}/${name}.java`,
      `${[`package ${javaPackage};`, printImports(names, springBoot, context.hiddenClasses), text].filter(Boolean).join('\n\n')}\n`,
    ]),
  ]);
}

/** The whole client as a Maven project in a zip, once for each generation of Spring Boot. */
export function listProjects(client: Client, context: JavaContext): ClientCode['clients'] {
  return ([3, 4] as const).map((springBoot) => ({
    label: EDITIONS[springBoot].label,
    file: {
      name: `${client.name}-java-client${EDITIONS[springBoot].suffix}.zip`,
      print: () => printProject(client, { ...context, springBoot }),
    },
  }));
}
