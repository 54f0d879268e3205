/** All that differs between the two generations of Spring Boot, apart from the set-up in `support/`. */
export type SpringBoot = 3 | 4;

export interface Dependency {
  group: string;
  artifact: string;
  version: string;
}

interface SpringBootRelease {
  version: string;
  /** The versions are those that this release of Spring Boot manages. */
  libraries: Dependency[];
  /** Jackson 2 needs a module for `java.time`. */
  timeLibraries: Dependency[];
  /** Jackson's root package. Its annotations are in `com.fasterxml.jackson` for both. */
  jackson: string;
}

export const SPRING_BOOT_RELEASES: Record<SpringBoot, SpringBootRelease> = {
  3: {
    version: '3.5.16',
    libraries: [
      { group: 'org.springframework', artifact: 'spring-web', version: '6.2.19' },
      { group: 'com.fasterxml.jackson.core', artifact: 'jackson-databind', version: '2.21.4' },
    ],
    timeLibraries: [
      { group: 'com.fasterxml.jackson.datatype', artifact: 'jackson-datatype-jsr310', version: '2.21.4' },
    ],
    jackson: 'com.fasterxml.jackson',
  },
  4: {
    version: '4.2.0',
    libraries: [
      { group: 'org.springframework', artifact: 'spring-web', version: '7.1.0' },
      { group: 'tools.jackson.core', artifact: 'jackson-databind', version: '3.1.8' },
    ],
    timeLibraries: [],
    jackson: 'tools.jackson',
  },
};

const JACKSON_3_NAMES = new Map([
  ['.asText()', '.asString("")'],
  ['.asText(', '.asString('],
  ['.isTextual(', '.isString('],
  ['.isContainerNode(', '.isContainer('],
  ['JsonProcessingException', 'JacksonException'],
]);

const JACKSON_2_NAME = new RegExp([...JACKSON_3_NAMES.keys()].join('|').replace(/[.()]/g, '\\$&'), 'g');

/** Code for Jackson 2, with the names of this generation's Jackson. The code must hold no text from a spec. */
export function adaptToJackson(code: string, springBoot: SpringBoot): string {
  return springBoot === 3 ? code : code.replace(JACKSON_2_NAME, (name) => JACKSON_3_NAMES.get(name)!);
}
