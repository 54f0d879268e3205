import type { Operation } from '../../../model/api';
import { getFields } from '../../../model/graph';
import type { Definitions, Type } from '../../../model/types';
import { capitalize } from '../../../words';
import { PAGE_WIDTH } from '../../printing/layout';
import { createNamer, toIdentifier } from '../../printing/names';
import type { Call, Client } from '../../plan';
import { findImport } from '../imports';
import { avoidKeyword, format, invoke, printClass, printMethod, wrap } from '../syntax';
import { nameApi, nameMethod, nameType, GENERATOR_ONLY_CLASSES } from './naming';
import { findWrapperName, type Contract } from './wrappers';

const JDK_CLASSES = ['BigDecimal', 'List', 'LocalDate', 'Map', 'OffsetDateTime', 'Set', 'UUID'];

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
  types: string[],
  api: string,
  annotation: string | undefined,
  contract: Contract,
): string[] {
  const names = new Set(types.join().match(/\w+/g));
  const shared = contract.classes.filter(({ name }) => names.delete(name));
  const jackson = new Set(annotation?.replace(/"[^"]*"/g, '').match(/(?<![\w.])Json\w+/g));
  return [
    ...shared.map(({ javaPackage, name }) => `${javaPackage}.${name}`),
    ...[...jackson].map((name) => `com.fasterxml.jackson.annotation.${name}`),
    ...[...GENERATOR_ONLY_CLASSES].filter(([name]) => names.has(name)).map(([, from]) => from),
    // Any other name may be a generated model's.
    ...JDK_CLASSES.filter((name) => names.has(name)).map((name) => findImport(name, 3)),
    `${contract.javaPackage}.api.${api}`,
    `${contract.javaPackage}.model.*`,
  ]
    .map((name) => `import ${name};`)
    .sort();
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
  const imports = listImports([parent, ...parameters.map(({ type }) => type)], api, annotation, contract);
  const code = [
    `${imports.join('\n')}\n\n// The build generates this wrapper.\n${annotation ? `${annotation}\n` : ''}`,
    wrap(`public class ${name}`, `extends ${parent} {}`),
    '\n\n// You write the adapter, so no caller sees a wrapper.\n',
    printClass(`class ${adapter}`, [
      `private final ${api} api;`,
      printMethod(adapter, [`${api} api`], ['this.api = api;']),
      printMethod(
        `public ${parent} ${method}`,
        parameters.map((it) => `${it.type} ${it.name}`),
        [[invoke(`return api.${method}`, ...parameters.map((it) => it.name)), ';']],
      ),
    ]),
  ];
  return format(code, PAGE_WIDTH);
}
