/**
 * The public names of a whole client. Users' programs depend on them, so claim any new kind of name last, where it
 * cannot displace an existing one.
 */
import { capitalize } from '../../../words';
import { listDistinctCredentials, suggestCredentialName } from '../../printing/credential-names';
import { createNamer, toIdentifier } from '../../printing/names';
import type { Call, Client, Credential } from '../../plan';
import { listVariables, MAX_PARAMETERS, type Variable } from '../arguments';
import type { JavaContext } from '../context';
import { avoidKeyword } from '../syntax';

export interface Method {
  call: Call;
  name: string;
  positional: Variable[];
  /** Optional arguments are set on an object, so that the API can gain one without breaking a caller. */
  optional: Variable[];
  optionsClass: string;
  allPagesName: string;
}

export interface ClientClass {
  name: string;
  methods: Method[];
  /** The methods that return a stream. */
  streamNames: Map<Call, string>;
  /** By `identifyCredential`. Calls that send the same credential share its setter. */
  credentials: Map<string, { credential: Credential; name: string }>;
}

const OWN_MEMBERS = ['client', 'chooseServer', 'usesSpecServers'];

export function planClientClass(client: Client, context: JavaContext): ClientClass {
  const claimClass = createNamer([...context.names.values(), 'HttpClient', 'RestClient']);
  const claim = createNamer();
  const name = claimClass(`${capitalize(toIdentifier(client.name, 'api'))}Client`);
  const names = client.calls.map((call) => claim(avoidKeyword(call.name, OWN_MEMBERS, 'Call')));
  const methods = client.calls.map((call, index): Method => {
    const variables = listVariables(call, context);
    const isPositional = (it: Variable, at: number): boolean =>
      !it.argument || (it.required && at < MAX_PARAMETERS);
    return {
      call,
      name: names[index]!,
      positional: variables.filter(isPositional),
      optional: variables.filter((it, at) => !isPositional(it, at)),
      optionsClass: claimClass(`${capitalize(call.name)}Options`),
      allPagesName: claim(`${call.name}AllPages`),
    };
  });

  const credentials = new Map(
    [...listDistinctCredentials(client.calls)].map(([key, credential]) => [
      key,
      { credential, name: claim(avoidKeyword(suggestCredentialName(credential), OWN_MEMBERS)) },
    ]),
  );
  const streamNames = new Map(
    client.calls.filter((it) => it.stream).map((it) => [it, claim(`${it.name}Stream`)]),
  );
  return { name, methods, streamNames, credentials };
}
