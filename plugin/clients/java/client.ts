import type { SuccessRule } from '../../model/api';
import type { Client, Credential } from '../plan';
import { identifyCredential } from '../printing/credential-names';
import { join, type Code } from '../printing/layout';
import { createNamer } from '../printing/names';
import type { JavaContext } from './context';
import type { ClientNames } from './members';
import { printOperation } from './methods';
import { printRule, toConstantName } from './request';
import { invoke, printBlock, printClass, printJavadoc, printMethod, quote, toJavadocText } from './syntax';

/** The runtime's `ApiDefaults`, for this API. */
export function printDefaults({ api, baseUrl, userAgent, tokenUrl }: Client): Code {
  const { dateTime } = api.conventions;
  // In Java's patterns any letter has a meaning, unless it is quoted.
  const pattern =
    dateTime.kind === 'pattern'
      ? dateTime.pattern
          .replace(/(yyyy|MM|dd|HH|mm|ss|SSS)|[A-Za-z#[\]{}]/g, (it, token) => token ?? `'${it}'`)
          .replaceAll("''", '')
      : undefined;
  const values = {
    BASE_URL: baseUrl,
    USER_AGENT: userAgent,
    TOKEN_URL: tokenUrl,
    DATE_TIME_PATTERN: pattern,
  };
  return printClass('/** What the runtime needs to know of the API. */\nfinal class ApiDefaults', [
    Object.entries(values)
      .map(([name, value]) => `static final String ${name} = ${value ? quote(value) : 'null'};`)
      .join('\n'),
    'private ApiDefaults() {}',
  ]);
}

export function printClient(
  client: Client,
  { className, methods, credentials }: ClientNames,
  context: JavaContext,
): Code {
  const { refer } = context;
  const claim = createNamer(['DEFAULT_BASE_URL', 'DEFAULT_TIMEOUT'], '_');
  const declared = new Map<string, { name: string; code: Code }>();
  const declare = (key: string, type: string, suggestion: string, value: () => Code): string => {
    if (!declared.has(key)) {
      const name = claim(suggestion);
      declared.set(key, { name, code: [`private static final ${type} ${name} = `, value(), ';'] });
    }
    return declared.get(key)!.name;
  };
  const nameRule = (rule: SuccessRule): string =>
    declare(JSON.stringify(rule), 'EnvelopeRule', 'ENVELOPE', () => printRule(rule));
  const nameCredential = (credential: Credential): string => {
    const key = identifyCredential(credential);
    const texts = [credential.in, credential.name, credential.prefix].map(quote);
    return declare(key, 'CredentialPlace', toConstantName(credentials.get(key)!.name), () =>
      invoke('new CredentialPlace', ...texts, String(credential.base64)),
    );
  };

  const setters = [...credentials.values()].flatMap(({ name, credential }) => [
    [
      printJavadoc(`Sends ${credential.meaning} where an operation takes it, unless it is null or empty.`),
      printBlock(`public ${className} ${name}(String value)`, [`return ${name}(() -> value);`]),
    ],
    printBlock(
      `/** The supplier is asked for each request. */\npublic ${className} ${name}(${refer('Supplier')}<String> supplier)`,
      [`return setCredential(${nameCredential(credential)}, supplier);`],
    ),
  ]);
  const constants = { baseUrl: client.baseUrl, nameCredential, nameRule };
  const operations = [...methods].flatMap(([call, names]) => printOperation(call, names, constants, context));
  const customizer = `${refer('Consumer')}<${refer('RestClient')}.Builder> customizer`;
  const printConstructor = (javadoc: string, parameters: string[], statement: string): Code => [
    printJavadoc(javadoc),
    printMethod(`public ${className}`, ['String baseUrl', ...parameters], [statement]),
  ];
  const javadoc = printJavadoc(
    `A client of ${toJavadocText(client.api.info.title)}. A failure raises {@link ApiProblemException}.`,
  );
  return printClass(`${javadoc}public final class ${className} extends BaseApiClient<${className}>`, [
    declared.size > 0
      ? join(
          [...declared.values()].map(({ code }) => code),
          '\n',
        )
      : '',
    printConstructor(
      'A null or empty URL stands for {@link #DEFAULT_BASE_URL}.',
      [],
      'this(baseUrl, builder -> {});',
    ),
    printConstructor(
      'The customizer can add interceptors, or set a request factory.',
      [customizer],
      'this(baseUrl, DEFAULT_TIMEOUT, customizer);',
    ),
    printConstructor(
      'The time-out is how long the server may stay silent, except in an open stream.',
      [`${refer('Duration')} timeout`, customizer],
      'super(baseUrl, timeout, customizer);',
    ),
    ...setters,
    ...operations,
  ]);
}
