import { capitalize, toPascalCase } from '../../words';
import { createNamer, nameTypes } from '../printing/names';
import type { Call, Client } from '../plan';

export interface Names {
  client: string;
  /** By a definition's id. */
  types: Map<string, string>;
  calls: Map<Call, { method: string; all: string; stream: string; parameters: string }>;
}

// What generated code declares or uses itself.
const RESERVED_TYPES =
  `ApiPaging ApiProblemError ApiRequest ApiStreamEvent ClientOptions ProblemItem Array AsyncGenerator AsyncIterable Awaited Omit
  BigInt Blob Boolean Error
  File FormData Headers JSON Math Number Object Promise Record RegExp RequestInit Response String TextEncoder Uint8Array`.split(
    /\s+/,
  );

// An object with a `then` is taken for a promise.
const RESERVED_METHODS = [...Object.getOwnPropertyNames(Object.prototype), 'then'];

export function chooseNames({ name, types, calls }: Client): Names {
  const client = `${toPascalCase(name)}Client`;
  const typeNames = nameTypes(types, [...RESERVED_TYPES, client]);
  const claimType = createNamer(typeNames.values());
  const claimMethod = createNamer(RESERVED_METHODS);
  const methods = calls.map((call) => claimMethod(call.name));
  const alls = methods.map((method) => claimMethod(`${method}All`));
  return {
    client,
    types: typeNames,
    calls: new Map(
      calls.map((call, index) => {
        const method = methods[index]!;
        return [
          call,
          {
            method,
            all: alls[index]!,
            stream: claimMethod(`${method}Stream`),
            parameters: claimType(`${capitalize(method)}Parameters`),
          },
        ];
      }),
    ),
  };
}
