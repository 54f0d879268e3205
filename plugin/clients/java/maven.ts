import type { Client } from '../plan';
import { GENERATED_NOTICE } from '../printing/text';
import { avoidKeyword } from './syntax';

export type SpringBoot = Client['springBoot'];

export interface Dependency {
  group: string;
  artifact: string;
  version?: string;
}

/** The libraries' versions are those that each release of Spring Boot manages. */
export const SPRING_BOOT_RELEASES: Record<SpringBoot, { version: string; libraries: Dependency[] }> = {
  3: {
    version: '3.5.16',
    libraries: [
      { group: 'org.springframework', artifact: 'spring-web', version: '6.2.19' },
      { group: 'com.fasterxml.jackson.core', artifact: 'jackson-databind', version: '2.21.4' },
      { group: 'com.fasterxml.jackson.datatype', artifact: 'jackson-datatype-jsr310', version: '2.21.4' },
    ],
  },
  4: {
    version: '4.2.0',
    libraries: [
      { group: 'org.springframework', artifact: 'spring-web', version: '7.1.0' },
      { group: 'tools.jackson.core', artifact: 'jackson-databind', version: '3.1.8' },
    ],
  },
};

export const GROUP_ID = 'com.example';

const PLUGINS = {
  compiler: '3.14.1',
  resources: '3.3.1',
  surefire: '3.5.6',
  jar: '3.4.2',
  install: '3.1.4',
  deploy: '3.1.4',
  dependency: '3.8.1',
};

export function namePackage({ name }: Client): string {
  return `${GROUP_ID}.${avoidKeyword(name.replaceAll('-', ''), [], 'api')}`;
}

function printCoordinates({ group, artifact, version }: Dependency, margin: string): string {
  return `${margin}<groupId>${group}</groupId>
${margin}<artifactId>${artifact}</artifactId>${version ? `\n${margin}<version>${version}</version>` : ''}`;
}

/** With no `version`, the parent POM gives it. */
export function printDependency(dependency: Dependency): string {
  return `    <dependency>\n${printCoordinates(dependency, '      ')}\n    </dependency>`;
}

export function printPom(project: Dependency, springBoot: SpringBoot): string {
  const plugins = Object.entries(PLUGINS).map(
    ([plugin, version]) => `      <plugin>
        <artifactId>maven-${plugin}-plugin</artifactId>
        <version>${version}</version>
      </plugin>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${GENERATED_NOTICE} -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

${printCoordinates(project, '  ')}

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
${SPRING_BOOT_RELEASES[springBoot].libraries.map(printDependency).join('\n')}
  </dependencies>

  <build>
    <plugins>
${plugins.join('\n')}
    </plugins>
  </build>
</project>
`;
}
