/** The twins of "Use this API" and of the problem catalogue. */
import type { Download, GuideLinks, ProblemsPage, UsagePage } from '../page-data';
import { toTwinHref } from '../site';
import { writeItem } from './shared-parts';
import { joinBlocks, writeCode, writeCodeBlock, writeLink, writeList, writeProse, writeType } from './prose';
import { writeOperationLinks, writeScheme } from './twins';

export const GUIDE_LABELS = { server: 'Server teams', client: 'Client teams', errors: 'Error handling' };

const writeSection = (title: string, content: string): string => content && `## ${title}\n\n${content}`;

const writeDownload = ({ label, name, url }: Download & { label: string }): string =>
  `${label}: ${writeLink({ label: name, href: url })}`;

function writeErrors({ errorTypes, problems }: UsagePage): string {
  const codes = problems.map(({ name, statuses, meaning }) =>
    writeItem([writeCode(name), `(status ${statuses.map(writeCode).join(', ')})`], writeProse(meaning)),
  );
  return joinBlocks(
    errorTypes.length > 0 && `Error body: ${errorTypes.map(writeType).join(', ')}`,
    writeList(codes),
  );
}

export function writeUsage(page: UsagePage): string {
  const { breadcrumbs, clients, clientCommand, spec, generics, security, generatorPom } = page;
  const roles = generics.map(
    ({ type, role, property }) => `${writeType(type)}: ${role}, with its payload in ${writeCode(property)}`,
  );
  const guides = Object.entries(GUIDE_LABELS).flatMap(([key, label]) => {
    const href = page.guides[key as keyof GuideLinks];
    return href ? writeLink({ label, href }) : [];
  });
  const api = writeLink({ label: page.apiTitle, href: toTwinHref(breadcrumbs[0]!.href!) });
  return joinBlocks(
    `# ${page.title}`,
    `What you need to call ${api} from your own code.`,
    writeSection('Downloads', writeList([...clients, { ...spec, label: 'OpenAPI' }].map(writeDownload))),
    clientCommand &&
      `To generate a client from the downloaded spec:\n\n${writeCodeBlock('bash', clientCommand)}`,
    clients.length > 0 &&
      "A client's `examples/` folder has a program for each operation. It reads `API_BASE_URL` and `API_TOKEN`, and its header has the command that runs it.",
    writeSection('Envelopes and containers', writeList(roles)),
    writeSection('Authentication', writeList(security.map(writeScheme))),
    writeSection('Errors', writeErrors(page)),
    generatorPom && writeSection('Generate a Java client', writeCodeBlock('xml', generatorPom)),
    writeSection('Guides', writeList(guides)),
  );
}

export function writeProblems({ problems }: ProblemsPage): string {
  const entries = problems.map(({ name, types, meanings, statuses, apis }) =>
    joinBlocks(
      `## ${writeCode(name)}`,
      writeItem([
        `Status ${statuses.map(writeCode).join(', ')}.`,
        types.length > 0 && `Type ${types.map(writeCode).join(', ')}.`,
      ]),
      ...meanings.map(writeProse),
      ...apis.map(({ label, href, everywhere, operations }) => {
        const api = writeLink({ label, href: toTwinHref(href) });
        return everywhere
          ? `Raised by every operation of ${api}.`
          : `Raised in ${api} by:\n\n${writeOperationLinks(operations)}`;
      }),
    ),
  );
  return joinBlocks('# Problem catalogue', joinBlocks(...entries) || 'No API lists an error code.');
}
