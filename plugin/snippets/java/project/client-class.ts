import { TIMEOUT_SECONDS } from '../../../model/transport';
import { capitalize } from '../../../words';
import { createNamer, toIdentifier } from '../../names';
import type { Call, Client, Credential } from '../../plan';
import { NO_DIGEST } from '../../text';
import { declare, listVariables, MAX_PARAMETERS, type Variable } from '../arguments';
import { invoke, layOut, printBlock, printMethod, STATEMENT_WIDTH } from '../layout';
import { printSetter } from '../models';
import { printRequest, printResultType, printStreamRequest, printStreamType, printToken } from '../request';
import type { Binding } from '../request-values';
import { printType, type JavaContext } from '../context';
import { avoidKeyword, printJavadoc, quote, toJavadocText } from '../syntax';
import { findPagingInput, printPaging, startsAtExample } from '../paging';

interface Method {
  call: Call;
  name: string;
  positional: Variable[];
  /** They are set on an object, so that the API can gain one without breaking a caller. */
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

const CUSTOMIZER = 'Consumer<RestClient.Builder> customizer';

const OWN_MEMBERS = ['client', 'chooseServer', 'usesSpecServers'];

export function identifyCredential({ in: location, name, prefix }: Credential): string {
  return `${location} ${prefix} ${name}`;
}

function suggestSetter({ name, prefix, base64 }: Credential): string {
  return base64 ? 'basicAuth' : toIdentifier(prefix ? `${prefix} token` : name, 'apiKey');
}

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
  const distinct = new Map(
    client.calls.flatMap((call) => call.credentials).map((it) => [identifyCredential(it), it]),
  );
  const credentials = new Map(
    [...distinct].map(([key, credential]) => [
      key,
      { credential, name: claim(avoidKeyword(suggestSetter(credential), OWN_MEMBERS)) },
    ]),
  );
  const streamNames = new Map(
    client.calls.filter((it) => it.stream).map((it) => [it, claim(`${it.name}Stream`)]),
  );
  return { name, methods, streamNames, credentials };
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

function printOperation(method: Method, plan: ClientClass, client: Client, context: JavaContext): string[] {
  const { call, name, positional, optional, optionsClass } = method;
  const { operation, paging, stream } = call;
  const bindings: Binding[] = [
    ...positional.map((it) => ({ ...it, code: it.name, nullable: !it.required })),
    ...optional.map((it) => ({ ...it, code: `options.${it.name}`, nullable: true })),
  ];
  const credentials = call.credentials.map((it): [Credential, string] => [
    it,
    `this.${plan.credentials.get(identifyCredential(it))!.name}.get()`,
  ]);
  const server = call.baseUrl === client.baseUrl ? undefined : `chooseServer(${quote(call.baseUrl)})`;
  const request = { call, context, bindings, credentials, server, width: STATEMENT_WIDTH };

  const summary = toJavadocText(
    `${operation.title.replace(/\.$/, '')}: ${call.method} ${operation.path}`,
    false,
  );
  const deprecated = operation.deprecated ? '@Deprecated\n' : '';
  const note = call.digest ? `. ${NO_DIGEST}` : '';
  const options = optional.length > 0 ? [`${optionsClass} options`] : [];
  const printOverloads = (
    javadoc: string,
    type: string,
    methodName: string,
    statements: string[],
  ): string[] => {
    const [head, line] = [javadoc + deprecated, `public ${type} ${methodName}`];
    const withDefaults = invoke(methodName, ...positional.map((it) => it.name), `new ${optionsClass}()`);
    const parameters = positional.map(declare);
    return [
      options.length > 0
        ? head + printMethod(line, parameters, [`${layOut(withDefaults, type === 'void' ? '' : 'return ')};`])
        : '',
      head + printMethod(line, [...parameters, ...options], statements),
    ];
  };
  const members = printOverloads(
    printJavadoc(summary + note, positional.map(describe)),
    printResultType(call, context),
    name,
    printRequest(request),
  );

  if (stream) {
    const javadoc = `/** Gives the items of {@code ${name}} while they arrive. Close the stream to hang up. */\n`;
    members.push(
      ...printOverloads(
        javadoc,
        printStreamType(stream, context),
        plan.streamNames.get(call)!,
        printStreamRequest(stream, request),
      ),
    );
  }
  if (paging) {
    const input = findPagingInput(call);
    const isOther = ({ argument }: Pick<Variable, 'argument'>): boolean => !input || argument !== input;
    const start = [...positional, ...optional].filter(
      (it) => !isOther(it) && it.example && startsAtExample(call),
    );
    const firstPage = [
      ...bindings.filter(isOther),
      ...start.map((it) => ({ ...it, code: it.example!, nullable: true })),
    ];
    const parameters = [
      ...positional.filter(isOther).map(declare),
      ...(optional.some(isOther) ? options : []),
      `Consumer<${printType(paging.itemType, context)}> consumer`,
    ];
    members.push(
      `/** Hands over each item of {@code ${name}}, from the first page to the last. */\n${deprecated}` +
        printMethod(
          `public void ${method.allPagesName}`,
          parameters,
          printPaging(paging, { ...request, bindings: firstPage }),
        ),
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

export function printClientClass(plan: ClientClass, client: Client, context: JavaContext): string {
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
    '/** The customizer can add interceptors, or set a request factory with its own time-outs. */\n' +
      printMethod(
        `public ${name}`,
        ['String baseUrl', CUSTOMIZER],
        [`this(baseUrl, Duration.ofSeconds(${TIMEOUT_SECONDS}), customizer);`],
      ),
    '/** The time-out is how long the server may stay silent, except in an open stream. */\n' +
      printMethod(
        `public ${name}`,
        ['String baseUrl', 'Duration timeout', CUSTOMIZER],
        [
          'this.client = Transport.configure(baseUrl, timeout)',
          '    .apply(customizer)',
          '    .requestInterceptor(Transport::send)',
          '    .build();',
          ...(hasOwnServers ? ['this.usesSpecServers = baseUrl.equals(DEFAULT_BASE_URL);'] : []),
        ],
      ),
    ...credentials.map((it) => printCredentialSetter(name, it.name, it.credential)),
    ...methods.flatMap((method) => printOperation(method, plan, client, context)),
    hasOwnServers
      ? "/** An operation's own server counts only where the caller chose no other. */\n" +
        printMethod('private String chooseServer', ['String own'], ['return usesSpecServers ? own : "";'])
      : '',
  ]);
}
