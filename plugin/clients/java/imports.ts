import type { JavaContext, JavaTypes } from './context';
import type { SpringBoot } from './maven';

// `JACKSON` stands for Jackson's root package.
const PACKAGES = {
  'com.fasterxml.jackson.annotation':
    'JsonAnyGetter JsonAnySetter JsonAutoDetect JsonCreator JsonInclude JsonProperty JsonSubTypes JsonTypeInfo JsonValue',
  'JACKSON.core.type': 'TypeReference',
  'JACKSON.databind': 'JsonNode',
  'java.io': 'IOException InputStream',
  'java.lang': 'Boolean Double Integer Long Object String',
  'java.math': 'BigDecimal BigInteger',
  'java.nio.charset': 'StandardCharsets',
  'java.time': 'Duration LocalDate OffsetDateTime',
  'java.util': 'AbstractMap Arrays Collections LinkedHashMap LinkedHashSet List Map Optional Set UUID',
  'java.util.function': 'Consumer Supplier',
  'java.util.stream': 'Stream',
  'org.springframework.core': 'ParameterizedTypeReference',
  'org.springframework.core.io': 'Resource',
  'org.springframework.web.client': 'RestClient',
};

const IMPORTS = new Map(
  Object.entries(PACKAGES).flatMap(([from, names]) =>
    names.split(' ').map((name) => [name, `${from}.${name}`]),
  ),
);

/** A library class's full name. */
export function findImport(name: string, springBoot: SpringBoot): string | undefined {
  return IMPORTS.get(name)?.replace('JACKSON', springBoot === 3 ? 'com.fasterxml.jackson' : 'tools.jackson');
}

/**
 * Gives the function that prints a file, after the imports that printing it called for. `clientPackage` is set for
 * files that lie outside that package.
 */
export function createFilePrinter(types: JavaTypes, springBoot: SpringBoot, clientPackage?: string) {
  const models = new Set(types.names.values());
  return (print: (context: JavaContext) => string): string => {
    const imports = new Set<string>();
    const add = (name: string, fullName = clientPackage && `${clientPackage}.${name}`): string => {
      if (fullName && !fullName.startsWith('java.lang.')) imports.add(`import ${fullName};\n`);
      return name;
    };
    const refer = (name: string): string => {
      const fullName = findImport(name, springBoot);
      return fullName && models.has(name) ? fullName : add(name, fullName);
    };
    const text = print({ ...types, springBoot, refer, referToModel: (id) => add(types.names.get(id)!) });
    return imports.size > 0 ? `${[...imports].sort().join('')}\n${text}` : text;
  };
}
