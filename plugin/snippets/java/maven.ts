import type { Client } from '../plan';
import { avoidKeyword } from './syntax';

interface Dependency {
  group: string;
  artifact: string;
  version: string;
}

export const GROUP_ID = 'com.example';

// The libraries' versions are those that this release of Spring Boot manages.
export const SPRING_BOOT_VERSION = '3.5.16';
const SPRING_VERSION = '6.2.19';
const JACKSON_VERSION = '2.21.4';

const SPRING_WEB = { group: 'org.springframework', artifact: 'spring-web', version: SPRING_VERSION };
const JACKSON = {
  group: 'com.fasterxml.jackson.core',
  artifact: 'jackson-databind',
  version: JACKSON_VERSION,
};
const JACKSON_TIME = {
  group: 'com.fasterxml.jackson.datatype',
  artifact: 'jackson-datatype-jsr310',
  version: JACKSON_VERSION,
};

export function namePackage({ name }: Client): string {
  return `${GROUP_ID}.${avoidKeyword(name.replaceAll('-', ''), [], 'api')}`;
}

export function listDependencies(withTimes: boolean): Dependency[] {
  return [SPRING_WEB, JACKSON, ...(withTimes ? [JACKSON_TIME] : [])];
}

/** With no `version`, the parent POM gives it. */
export function printDependency({
  group,
  artifact,
  version,
}: Omit<Dependency, 'version'> & { version?: string }): string {
  return `    <dependency>
      <groupId>${group}</groupId>
      <artifactId>${artifact}</artifactId>${version ? `\n      <version>${version}</version>` : ''}
    </dependency>`;
}
