import { TIMEOUT_SECONDS } from '../../../model/wire/transport';
import type { Client, Credential } from '../../plan';
import type { JavaContext } from '../context';
import { printBlock, printMethod } from '../layout';
import { printToken } from '../request';
import { printJavadoc, quote, toJavadocText } from '../syntax';
import type { ClientClass } from './client-plan';
import { printOperation } from './operation-methods';

const CUSTOMIZER = 'Consumer<RestClient.Builder> customizer';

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
