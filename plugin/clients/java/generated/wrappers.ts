import { resolveAlias } from '../../../model/graph';
import { flattenType } from '../../../model/type-expression';
import type { NamedType, ObjectDefinition, Type } from '../../../model/types';
import { createNamer } from '../../printing/names';
import type { Client } from '../../plan';
import { namePackage } from '../maven';
import { avoidKeyword, spellClassName } from '../syntax';
import { nameModel, nameType, type Naming } from './naming';

/** An envelope or a container, as a class that server and client share. */
export interface ContractClass {
  definition: ObjectDefinition;
  javaPackage: string;
  name: string;
}

export interface Wrapper {
  name: string;
  /** `ServiceResponse<Page<CustomerDto>>`. */
  parent: string;
  annotation?: string;
}

export interface Contract {
  /** The generated client's root package. */
  javaPackage: string;
  classes: ContractClass[];
  /** By the schema's name. */
  wrappers: Map<string, Wrapper>;
  /** Names types with these classes in place of their flat models. */
  naming: Naming;
}

// No backslash, since Java reads `\u0022` as a quote, and no `$` or `@`, which Maven and Ant would expand.
const STRING = /"[ !#%-?A-[\]-~]*"/g;
// Each string is first replaced by `=`, which this pattern allows only between the brackets.
const ANNOTATIONS = /^(@[A-Za-z][\w.]*(\([\w .,={}-]*\))? ?)+$/;

/** The spec's text, if it is annotations with plain arguments and nothing else. */
function readAnnotation(text = ''): string | undefined {
  const line = text.trim().replace(/\s+/g, ' ');
  return ANNOTATIONS.test(line.replace(STRING, '=')) ? line : undefined;
}

function splitClassName(javaClass = ''): [javaPackage: string, name: string] | undefined {
  const parts = javaClass.split('.');
  const name = parts.pop()!;
  const isPackage = parts.length > 0 && parts.every((it) => /^[a-z]\w*$/.test(it) && avoidKeyword(it) === it);
  return isPackage && /^[A-Z]\w*$/.test(name) ? [parts.join('.'), name] : undefined;
}

/** The schema's name, if the type is a wrapper that the spec declares. */
export function findWrapperName(type: Type, { definitions }: Client): string | undefined {
  const resolved = resolveAlias(type, definitions);
  if (resolved.kind !== 'named' || resolved.origin?.source !== 'declared') return undefined;
  return definitions.get(resolved.id)!.kind === 'object' ? resolved.origin.schemaName : undefined;
}

export function findContract(client: Client): Contract | undefined {
  const { definitions } = client;
  const root = namePackage(client);
  const results = client.calls.flatMap(({ result }) => (result.kind === 'json' ? [result.type] : []));
  const instances = new Map(
    results.flatMap((type) => {
      const schemaName = findWrapperName(type, client);
      const isWhole = flattenType(type).every(
        (it) => it.kind !== 'named' || !definitions.get(it.id)!.anonymous,
      );
      return schemaName && isWhole
        ? [[schemaName, resolveAlias(type, definitions) as NamedType] as const]
        : [];
    }),
  );
  if (instances.size === 0) return undefined;

  const classes = new Map<string, ContractClass>();
  const claim = createNamer();
  const nameGeneric = ({ id }: NamedType): string => {
    if (!classes.has(id)) {
      const definition = definitions.get(id) as ObjectDefinition;
      const own = [`${root}.contract`, spellClassName(definition.name)] as const;
      const [javaPackage, wanted] = splitClassName(definition.javaClass) ?? own;
      const name = claim(wanted);
      classes.set(id, { definition, javaPackage: name === wanted ? javaPackage : own[0], name });
    }
    return classes.get(id)!.name;
  };
  const naming = { definitions, nameGeneric };
  const wrappers = new Map(
    [...instances].map(([schemaName, type]) => [
      schemaName,
      {
        name: nameModel(schemaName),
        parent: nameType(type, naming),
        annotation: readAnnotation(type.origin!.javaAnnotation),
      },
    ]),
  );
  return { javaPackage: `${root}.generated`, classes: [...classes.values()], wrappers, naming };
}
