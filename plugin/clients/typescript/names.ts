import { capitalize, toPascalCase } from '../../words';
import { createNamer, nameTypes } from '../printing/names';
import type { Call, Client } from '../plan';

export interface CallNames {
  method: string;
  all: string;
  stream: string;
  parameters: string;
}

export interface Names {
  package: string;
  client: string;
  /** By a definition's id. */
  types: Map<string, string>;
  calls: Map<Call, CallNames>;
}

// What the package exports, and what generated code names beside the API's types.
const RESERVED_TYPES =
  `ApiPaging ApiProblemError ApiRequest ApiStreamEvent CallOptions ClientOptions ConnectionError Decimal
  NumberTable OAuthOptions ProblemItem RawResponse SuccessRule Array AsyncGenerator AsyncIterable Awaited Omit BigInt Blob
  Boolean Error File FormData Headers JSON Math Number Object Promise Record RegExp RequestInit Response String TextEncoder
  Uint8Array ApiCredential ApiSettings ApiToken ApiTransport ApiUpload`.split(/\s+/);

// An object with a `then` is taken for a promise.
const RESERVED_METHODS = [...Object.getOwnPropertyNames(Object.prototype), 'then'];

export function chooseNames({ name, types, calls }: Client, packageName: string): Names {
  const client = `${toPascalCase(name)}Client`;
  const typeNames = nameTypes(types, [...RESERVED_TYPES, client]);
  const claimType = createNamer([...typeNames.values(), ...RESERVED_TYPES]);
  const claimMethod = createNamer(RESERVED_METHODS);
  const methods = calls.map((call) => claimMethod(call.name));
  const alls = methods.map((method) => claimMethod(`${method}All`));
  return {
    package: packageName,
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
