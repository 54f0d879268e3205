import { capitalize } from '../../../words';
import { createNamer, toIdentifier } from '../../names';
import type { Call, Client, Credential } from '../../plan';
import { declare, listVariables, MAX_PARAMETERS, type Variable } from '../arguments';
import { invoke, layOut, printBlock, printMethod, STATEMENT_WIDTH } from '../layout';
import { printSetter } from '../models';
import { printRequest, printResultType, printToken, type Binding } from '../request';
import { printType, type Scope } from '../scope';
import { avoidKeyword, printJavadoc, quote, toJavadocText } from '../syntax';
import { printWalk } from '../walk';

interface Method {
  call: Call;
  name: string;
  positional: Variable[];
  /** They are set on an object, so that the API can gain one without breaking a caller. */
  optional: Variable[];
  optionsClass: string;
  walkName: string;
}

export interface ClientClass {
  name: string;
  methods: Method[];
  /** By `identifyCredential`. Calls that send the same credential share its setter. */
  credentials: Map<string, { credential: Credential; name: string }>;
}

const OWN_MEMBERS = ['client', 'chooseServer', 'usesSpecServers'];

export function identifyCredential({ in: location, name, prefix }: Credential): string {
  return `${location} ${prefix} ${name}`;
}

function suggestSetter({ name, prefix, base64 }: Credential): string {
  return base64 ? 'basicAuth' : toIdentifier(prefix ? `${prefix} token` : name, 'apiKey');
}

export function planClientClass(client: Client, scope: Scope): ClientClass {
  const claimClass = createNamer([...scope.names.values(), 'HttpClient', 'RestClient']);
  const claim = createNamer();
  const name = claimClass(`${capitalize(toIdentifier(client.name, 'api'))}Client`);
  const names = client.calls.map((call) => claim(avoidKeyword(call.name, OWN_MEMBERS, 'Call')));
  const methods = client.calls.map((call, index): Method => {
    const variables = listVariables(call, scope);
    const isPositional = (it: Variable, at: number): boolean =>
      !it.argument || (it.required && at < MAX_PARAMETERS);
    return {
      call,
      name: names[index]!,
      positional: variables.filter(isPositional),
      optional: variables.filter((it, at) => !isPositional(it, at)),
      optionsClass: claimClass(`${capitalize(call.name)}Options`),
      walkName: claim(`${call.name}AllPages`),
    };
  });
  const distinct = new Map(
    client.calls.flatMap((call) => call.credentials).map((it) => [identifyCredential(it), it]),
  );
  const credentials = new Map(
    [...distinct].map(([key, credential]) => [
      key,
      { credential, name: claim(avoidKeyword(suggestSetter(credential), OWN_MEMBERS)) },
    ]),
  );
  return { name, methods, credentials };
}

function describe({ name, argument }: Variable): [string, string] {
  return [name, toJavadocText(argument?.description, false)];
}

function printOptions({ name, optional, optionsClass }: Method): string {
  return printBlock(
    `/** The optional arguments of {@code ${name}}. */\npublic static final class ${optionsClass}`,
    [
      optional.map((it) => `private ${declare(it)};`).join('\n'),
      ...optional.map((it) => printJavadoc(describe(it)[1]) + printSetter(optionsClass, it.name, it.type)),
    ],
  );
}

function printOperation(method: Method, plan: ClientClass, client: Client, scope: Scope): string[] {
  const { call, name, positional, optional, optionsClass } = method;
  const { operation, walk } = call;
  const bindings: Binding[] = [
    ...positional.map((it) => ({ ...it, code: it.name, nullable: !it.required })),
    ...optional.map((it) => ({ ...it, code: `options.${it.name}`, nullable: true })),
  ];
  const credentials = call.credentials.map((it): [Credential, string] => [
    it,
    `this.${plan.credentials.get(identifyCredential(it))!.name}.get()`,
  ]);
  const server = call.baseUrl === client.baseUrl ? undefined : `chooseServer(${quote(call.baseUrl)})`;
  const request = { call, scope, bindings, credentials, server, width: STATEMENT_WIDTH };

  const summary = toJavadocText(
    `${operation.title.replace(/\.$/, '')}: ${call.method} ${operation.path}`,
    false,
  );
  const deprecated = operation.deprecated ? '@Deprecated\n' : '';
  const head = `${printJavadoc(summary, positional.map(describe))}${deprecated}`;
  const signature = `public ${printResultType(call, scope)} ${name}`;
  const options = optional.length > 0 ? [`${optionsClass} options`] : [];
  const withDefaults = invoke(name, ...positional.map((it) => it.name), `new ${optionsClass}()`);
  const members = [
    options.length > 0
      ? head +
        printMethod(signature, positional.map(declare), [
          `${layOut(withDefaults, call.result.kind === 'empty' ? '' : 'return ')};`,
        ])
      : '',
    head + printMethod(signature, [...positional.map(declare), ...options], printRequest(request, 'return ')),
  ];

  const input = [...positional, ...optional].find(({ argument }) => argument && argument === walk?.input);
  if (walk && input) {
    const fetch = (code: string): string[] => {
      const moved = bindings.map((it) =>
        it.argument === walk.input ? { ...it, code, nullable: walk.kind === 'cursor' } : it,
      );
      return printRequest({ ...request, bindings: moved, width: STATEMENT_WIDTH - 2 }, 'var response = ');
    };
    const parameters = [
      ...positional.filter((it) => it !== input).map(declare),
      ...(optional.some((it) => it !== input) ? options : []),
      `Consumer<${printType(walk.itemType, scope)}> consumer`,
    ];
    members.push(
      `/** Hands over each item of {@code ${name}}, from the first page to the last. */\n${deprecated}` +
        printMethod(`public void ${method.walkName}`, parameters, printWalk(call, walk, input, scope, fetch)),
    );
  }
  return [...members, options.length > 0 ? printOptions(method) : ''];
}

function printCredentialSetter(owner: string, name: string, credential: Credential): string {
  return (
    printJavadoc(
      `Sends ${credential.meaning} where an operation takes it. The supplier is asked for each request.`,
    ) +
    printMethod(
      `public ${owner} ${name}`,
      ['Supplier<String> supplier'],
      [
        `this.${name} = () -> {`,
        '  String token = supplier.get();',
        `  return token == null || token.isEmpty() ? null : ${printToken(credential)};`,
        '};',
        'return this;',
      ],
    )
  );
}

export function printClientClass(plan: ClientClass, client: Client, scope: Scope): string {
  const { name, methods } = plan;
  const credentials = [...plan.credentials.values()];
  const hasOwnServers = client.calls.some(({ baseUrl }) => baseUrl !== client.baseUrl);
  const javadoc = printJavadoc(
    `A client of ${toJavadocText(client.api.info.title, false)}. A response that is not a success raises {@link ApiProblemException}.`,
  );
  return printBlock(`${javadoc}public final class ${name}`, [
    `public static final String DEFAULT_BASE_URL = ${quote(client.baseUrl)};`,
    [
      'private final RestClient client;',
      ...(hasOwnServers ? ['private final boolean usesSpecServers;'] : []),
      ...credentials.map((it) => `private volatile Supplier<String> ${it.name} = () -> null;`),
    ].join('\n'),
    printMethod(`public ${name}`, ['String baseUrl'], ['this(baseUrl, builder -> {});']),
    '/** The customizer can add interceptors, or set a request factory with other time-outs. */\n' +
      printMethod(
        `public ${name}`,
        ['String baseUrl', 'Consumer<RestClient.Builder> customizer'],
        [
          'this.client = Transport.configure(baseUrl).apply(customizer).build();',
          ...(hasOwnServers ? ['this.usesSpecServers = baseUrl.equals(DEFAULT_BASE_URL);'] : []),
        ],
      ),
    ...credentials.map((it) => printCredentialSetter(name, it.name, it.credential)),
    ...methods.flatMap((method) => printOperation(method, plan, client, scope)),
    hasOwnServers
      ? "/** An operation's own server counts only where the caller chose no other. */\n" +
        printMethod('private String chooseServer', ['String own'], ['return usesSpecServers ? own : "";'])
      : '',
  ]);
}
