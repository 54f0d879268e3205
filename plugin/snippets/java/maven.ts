import type { Client } from '../plan';
import { SPRING_BOOT_RELEASES, type Dependency, type SpringBoot } from './spring-boot';
import { avoidKeyword } from './syntax';

export const GROUP_ID = 'com.example';

export function namePackage({ name }: Client): string {
  return `${GROUP_ID}.${avoidKeyword(name.replaceAll('-', ''), [], 'api')}`;
}

export function listDependencies(springBoot: SpringBoot, withTimes: boolean): Dependency[] {
  const { libraries, timeLibraries } = SPRING_BOOT_RELEASES[springBoot];
  return withTimes ? [...libraries, ...timeLibraries] : libraries;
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
