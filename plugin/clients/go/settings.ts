/** The constructor, and an option for each of the API's credentials. */
import { isBearer } from '../printing/credential-names';
import type { Code } from '../printing/layout';
import { printBlock, printComment, printKeyed, printLines, quote } from './layout';
import type { NamedCredential, Names } from './names';
import type { PrintContext } from './types';

function printFunction(comment: string, head: string, lines: Code[]): Code {
  return printLines([...printComment(comment), printBlock(`func ${head} {`, lines)]);
}

/** The one that `FromEnv` reads from `API_TOKEN`. */
export function findUsualCredential({ credentials }: Names): NamedCredential | undefined {
  return [...credentials.values()].find(({ credential }) => credential.variable === 'API_TOKEN');
}

export function printSettings({ api, baseUrl, tokenUrl, userAgent, names }: PrintContext): Code[] {
  const { dateTime } = api.conventions;
  const style =
    dateTime.kind === 'pattern' ? dateTime.pattern.replaceAll("'", '') : dateTime.kind === 'local' && 'local';
  const defaults = printKeyed('apiDefaults', [
    ['baseURL', quote(baseUrl)],
    ['tokenURL', tokenUrl && quote(tokenUrl)],
    ['userAgent', quote(userAgent)],
  ]);
  const options = [...names.credentials.values()].flatMap(({ credential, option, variable }) => [
    printFunction(`${option} sets ${credential.meaning}.`, `${option}[C APICredential](value C) APIOption`, [
      `return withCredential(${variable}, value)`,
    ]),
    isBearer(credential)
      ? printFunction(
          `WithOAuth has the client fetch and renew its own token, in place of ${option}.`,
          'WithOAuth(oauth OAuthSettings) APIOption',
          ['return withOAuth(oauth)'],
        )
      : [
          `var ${variable} = `,
          printKeyed('credential', [
            ['in', quote(credential.in)],
            ['name', quote(credential.name)],
            ['prefix', credential.prefix && quote(credential.prefix)],
            ['base64', credential.base64 && 'true'],
          ]),
        ],
  ]);
  const usual = findUsualCredential(names);
  return [
    printFunction(
      'NewAPIClient makes a client. It reads the environment only if you pass FromEnv.',
      'NewAPIClient(options ...APIOption) *APIClient',
      [['return newClient(options, ', defaults, ')']],
    ),
    printFunction(
      `FromEnv takes the server from API_BASE_URL${usual ? `, and ${usual.credential.meaning} from API_TOKEN` : ''}.`,
      'FromEnv() APIOption',
      [
        printBlock('return func(s *settings) {', [
          'WithBaseURL(os.Getenv("API_BASE_URL"))(s)',
          ...(usual ? [`${usual.option}(os.Getenv("API_TOKEN"))(s)`] : []),
        ]),
      ],
    ),
    ...options,
    ...(style ? [printBlock('func init() {', [`dateTimeStyle = ${quote(style)}`])] : []),
  ];
}
