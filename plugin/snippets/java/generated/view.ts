import type { Operation } from '../../../model/api';
import { getFields } from '../../../model/graph';
import type { Definitions, Type } from '../../../model/types';
import { capitalize } from '../../../words';
import { PAGE_WIDTH } from '../../printing/layout';
import { createNamer, toIdentifier } from '../../printing/names';
import type { Call, Client } from '../../plan';
import { findNames, printImports } from '../imports';
import { invoke, layOut, printBlock } from '../layout';
import { avoidKeyword } from '../syntax';
import { nameApi, nameMethod, nameType, GENERATOR_ONLY_CLASSES } from './naming';
import { findWrapperName, type Contract } from './wrappers';

// Leaves room for a method's indentation and the punctuation that ends a line.
const WIDTH = PAGE_WIDTH - 6;

/** The generated method's parameters: the spec's, then the body or its fields, with the required ones first. */
function listParameters(operation: Operation, definitions: Definitions): { name: string; type: string }[] {
  const method = capitalize(nameMethod(operation));
  const read = (name: string, type: Type, required: boolean, inline: string) => ({
    name,
    type: nameType(type, { definitions, inline }),
    required,
  });
  const { parameters, requestBody } = operation;
  const body = requestBody?.bodies[0];
  const isForm = body?.format === 'form' || body?.format === 'multipart';
  const all = [
    ...parameters.map(({ name, type, required }) =>
      read(name, type, required, `${method}${capitalize(name)}Parameter`),
    ),
    ...(isForm ? getFields(body.type, definitions) : []).map(({ name, type, required }) =>
      read(name, type, required, `${method}Request${capitalize(name)}`),
    ),
    ...(body && !isForm ? [read('request', body.type, requestBody.required, `${method}Request`)] : []),
  ];
  const claim = createNamer(['api']);
  return all
    .sort((left, right) => Number(right.required) - Number(left.required))
    .map(({ name, type }) => ({ name: claim(avoidKeyword(toIdentifier(name, 'value'))), type }));
}

function listImports(
  code: string,
  api: string,
  annotation: string | undefined,
  contract: Contract,
): string[] {
  const names = findNames(code);
  const shared = contract.classes.filter(({ name }) => names.delete(name));
  const jackson = [...findNames(annotation ?? '')].filter(
    (name) => name.startsWith('Json') && names.delete(name),
  );
  const own = [
    ...shared.map(({ javaPackage, name }) => `${javaPackage}.${name}`),
    ...jackson.map((name) => `com.fasterxml.jackson.annotation.${name}`),
    ...[...GENERATOR_ONLY_CLASSES].filter(([name]) => names.has(name)).map(([, from]) => from),
    `${contract.javaPackage}.api.${api}`,
    `${contract.javaPackage}.model.*`,
  ];
  // Any other name may be a generated model's, so only these are imported from the JDK.
  const jdk = printImports(names, 3)
    .split('\n')
    .filter((line) =>
      /java\.(math\.|time\.(LocalDate|OffsetDateTime);|util\.(List|Map|Set|UUID);)/.test(line),
    );
  return [...own.map((name) => `import ${name};`), ...jdk].sort();
}

/** The thin wrapper and the adapter's method, for an operation that returns a declared wrapper. */
export function printGeneratedView(call: Call, client: Client, contract: Contract): string | undefined {
  const { operation, result } = call;
  const wrapper = result.kind === 'json' && contract.wrappers.get(findWrapperName(result.type, client) ?? '');
  if (!wrapper) return undefined;

  const { name, parent, annotation } = wrapper;
  const [api, method] = [nameApi(operation), nameMethod(operation)];
  const adapter = api.replace(/(?<=.)(Controller)?Api$/, 'Adapter');
  const parameters = listParameters(operation, client.definitions);
  const signature = invoke(`public ${parent} ${method}`, ...parameters.map((it) => `${it.type} ${it.name}`));
  const declaration = `public class ${name} extends ${parent} {}`;
  const code = [
    '// The build generates this wrapper.',
    ...(annotation ? [annotation] : []),
    declaration.length > PAGE_WIDTH ? declaration.replace(' extends', '\n    extends') : declaration,
    '',
    '// You write the adapter, so no caller sees a wrapper.',
    printBlock(`class ${adapter}`, [
      `private final ${api} api;`,
      printBlock(`${adapter}(${api} api)`, ['this.api = api;']),
      printBlock(layOut(signature, '', WIDTH), [
        `${layOut(invoke(`api.${method}`, ...parameters.map((it) => it.name)), 'return ', WIDTH)};`,
      ]),
    ]),
  ].join('\n');
  return `${listImports(code, api, annotation, contract).join('\n')}\n\n${code}`;
}
