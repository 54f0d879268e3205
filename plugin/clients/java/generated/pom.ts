import { capitalize } from '../../../words';
import type { Client } from '../../plan';
import { indent } from '../../printing/text';
import { nameComponents } from '../context';
import { GROUP_ID, printDependency, SPRING_BOOT_RELEASES, type SpringBoot } from '../maven';
import { escapeUnicode, format, printClass, quote } from '../syntax';
import { nameType, GENERATOR_ONLY_CLASSES } from './naming';
import type { Contract, ContractClass, Wrapper } from './wrappers';

const GENERATOR_DEPENDENCIES = [
  { group: 'org.springframework', artifact: 'spring-context' },
  { group: 'jakarta.annotation', artifact: 'jakarta.annotation-api' },
];

const GENERATOR_OPTIONS = {
  3: ['useJakartaEe'],
  4: ['useJakartaEe', 'useSpringBoot4', 'useJackson3'],
};

const LIBRARY_IMPORTS = [
  'com.fasterxml.jackson.annotation.*',
  'java.math.*',
  'java.net.URI',
  'java.time.*',
  'java.util.*',
];

const JDK_TYPE =
  /^(BigDecimal|Boolean|byte|Double|File|Float|Integer|List|LocalDate|Long|Map|Object|OffsetDateTime|Set|String|URI|UUID|Void)$/;

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** An Ant task that writes a class. */
function printEcho(javaPackage: string, name: string, imports: string[], code: string): string {
  return `<echo file="\${api.sources}/${javaPackage.replaceAll('.', '/')}/${name}.java"><![CDATA[
${indent([`package ${javaPackage};`, '', ...imports.map((it) => `import ${it};`), '', code].join('\n'), '  ')}
]]></echo>`;
}

function printContractClass({ definition, javaPackage, name }: ContractClass, contract: Contract): string {
  const components = nameComponents(definition);
  const models = `${contract.javaPackage}.model.`;
  const fields = definition.fields.map((field) => {
    const component = components.get(field.name)!;
    // Maven and Ant would expand `${`, and `]]>` would end the text.
    const literal = quote(field.name).replace(/[$@>]|[^ -~]/g, escapeUnicode);
    return {
      component,
      annotation: `@JsonProperty(${literal})`,
      // A model's full name holds even where `java.util` has a class like it.
      type: nameType(field.type, { definitions: contract.naming.definitions }).replace(/\w+/g, (word) =>
        definition.parameters.includes(word) || JDK_TYPE.test(word)
          ? (GENERATOR_ONLY_CLASSES.get(word) ?? word)
          : models + word,
      ),
    };
  });
  const code = printClass(
    `@JsonIgnoreProperties(ignoreUnknown = true)\npublic class ${name}<${definition.parameters.join(', ')}>`,
    [
      fields.map((it) => `private ${it.type} ${it.component};`).join('\n'),
      fields
        .map(
          (it) =>
            `${it.annotation} public ${it.type} get${capitalize(it.component)}() { return ${it.component}; }`,
        )
        .join('\n'),
    ],
  );
  return printEcho(javaPackage, name, LIBRARY_IMPORTS, format(code));
}

function printWrapperTask({ name, parent, annotation }: Wrapper): string {
  const annotated = annotation ? ` annotation="${escapeXml(annotation)}"` : '';
  return `<wrapper name="${name}" extends="${escapeXml(parent)}"${annotated}/>`;
}

function printExecution(id: string, tasks: string[]): string {
  return `<execution>
  <id>${id}</id>
  <phase>process-sources</phase>
  <goals>
    <goal>run</goal>
  </goals>
  <configuration>
    <target>
${indent(tasks.join('\n'), '      ')}
    </target>
  </configuration>
</execution>`;
}

function printExecutions(contract: Contract): string {
  const imports = [...contract.classes.map((it) => `${it.javaPackage}.${it.name}`), ...LIBRARY_IMPORTS];
  const wrapper = '@{annotation}\npublic class @{name} extends @{extends} {}';
  const macro = `<macrodef name="wrapper">
  <attribute name="name"/>
  <attribute name="extends"/>
  <attribute name="annotation" default=""/>
  <sequential>
${indent(printEcho(`${contract.javaPackage}.model`, '@{name}', imports, wrapper), '    ')}
  </sequential>
</macrodef>`;
  return [
    '<!-- Makes each wrapper a thin class. When the spec gains one, add its line. -->',
    printExecution('wrappers', [macro, ...[...contract.wrappers.values()].map(printWrapperTask)]),
    "<!-- If the service's team publishes these classes, depend on its library and delete this execution. -->",
    printExecution(
      'contract',
      contract.classes.map((it) => printContractClass(it, contract)),
    ),
  ].join('\n');
}

/**
 * A build that needs nothing but itself and the spec. A spec names its contract's classes but not their library,
 * so the build writes them too.
 */
export function printGeneratorPom({ name }: Client, contract: Contract, springBoot: SpringBoot): string {
  const { javaPackage } = contract;
  const libraries = SPRING_BOOT_RELEASES[springBoot].libraries.map(({ group, artifact }) => ({
    group,
    artifact,
  }));
  const options = GENERATOR_OPTIONS[springBoot].map((option) => `<${option}>true</${option}>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- Save the spec as src/main/openapi/${name}.yaml, then run: mvn package -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>${SPRING_BOOT_RELEASES[springBoot].version}</version>
    <relativePath/>
  </parent>

  <groupId>${GROUP_ID}</groupId>
  <artifactId>${name}-generated-client</artifactId>
  <version>1.0.0</version>

  <properties>
    <api.spec>\${project.basedir}/src/main/openapi/${name}.yaml</api.spec>
    <api.sources>\${project.build.directory}/generated-sources/openapi/src/main/java</api.sources>
  </properties>

  <dependencies>
${[...libraries, ...GENERATOR_DEPENDENCIES].map(printDependency).join('\n')}
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.24.0</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputSpec>\${api.spec}</inputSpec>
              <generatorName>java</generatorName>
              <library>restclient</library>
              <apiPackage>${javaPackage}.api</apiPackage>
              <modelPackage>${javaPackage}.model</modelPackage>
              <invokerPackage>${javaPackage}</invokerPackage>
              <configOptions>
                ${options.join('\n                ')}
                <openApiNullable>false</openApiNullable>
                <hideGenerationTimestamp>true</hideGenerationTimestamp>
              </configOptions>
              <cleanupOutput>true</cleanupOutput>
              <generateApiTests>false</generateApiTests>
              <generateModelTests>false</generateModelTests>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
${indent(printExecutions(contract), '          ')}
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
`;
}
