/** Each page again as Markdown, from the same data, for agents and for pasting. */
import { capitalize } from '../../words';
import type {
  Body,
  Exchange,
  OperationPage,
  OperationSummary,
  OverviewPage,
  Response,
  TagSummary,
  TypePage,
} from '../page-data';
import { joinBlocks, writeCode, writeCodeBlock, writeLink, writeList, writeProse, writeType } from './prose';
import { writeDetails, writeFields } from './values';

function writeBody({ type, mediaTypes, streamed, source, sections, examples }: Body): string {
  const notes = [
    mediaTypes.map(writeCode).join(', '),
    streamed && 'streamed',
    source === 'inferred' && 'inferred',
  ];
  return joinBlocks(
    `${writeType(type)} (${notes.filter(Boolean).join('; ')})`,
    ...sections.map((section) =>
      joinBlocks(
        sections.length > 1 &&
          `**${capitalize(section.role)}** ${writeType(section.type)}${section.path && ` at ${writeCode(section.path)}`}`,
        writeDetails(section),
      ),
    ),
    ...examples.map(({ label, syntax, code }) =>
      joinBlocks(`Example${label ? `, ${label}` : ''}:`, writeCodeBlock(syntax, code)),
    ),
  );
}

function writeResponse(response: Response, heading: string): string {
  const { status, reason, convention, description, headers, bodies, problems } = response;
  const codes = problems.map(({ name, meaning }) =>
    [writeCode(name), writeProse(meaning)].filter(Boolean).join(': '),
  );
  return joinBlocks(
    `${heading} ${status} ${reason ?? ''}`.trimEnd(),
    convention && "By the team's convention; the spec does not list this response.",
    writeProse(description),
    codes.length > 0 && `Error codes:\n\n${writeList(codes)}`,
    headers.length > 0 && `Headers:\n\n${writeFields(headers)}`,
    ...bodies.map(writeBody),
  );
}

function writeExchange({ parameters, requestBody, responses }: Exchange, heading: string): string {
  return joinBlocks(
    ...parameters.map(
      (group) => `${heading} ${capitalize(group.in)} parameters\n\n${writeFields(group.fields)}`,
    ),
    requestBody &&
      joinBlocks(
        `${heading} Request body${requestBody.required ? '' : ' (optional)'}`,
        writeProse(requestBody.description),
        ...requestBody.bodies.map(writeBody),
      ),
    responses.length > 0 && `${heading} Responses`,
    ...responses.map((response) => writeResponse(response, `${heading}#`)),
  );
}

/** Links to the operation's own twin. `origin` is the site's, for a file that is read away from it. */
function writeOperationLink({ title, href, method, path, returns }: OperationSummary, origin = ''): string {
  const link = writeLink({ label: title, href: `${origin}${encodeURI(href)}.md` });
  return `${link}: ${writeCode(`${method} ${path}`)}${returns ? ` returns ${writeType(returns)}` : ''}`;
}

export function writeOperationLinks(operations: OperationSummary[], origin = ''): string {
  return writeList(operations.map((operation) => writeOperationLink(operation, origin)));
}

export function writeOperation(page: OperationPage): string {
  const security = page.security.map(
    (alternative) =>
      alternative
        .map(({ label, scopes }) => (scopes.length > 0 ? `${label} (${scopes.join(', ')})` : label))
        .join(' and ') || 'none',
  );
  return joinBlocks(
    `# ${page.title}`,
    `${writeCode(`${page.method} ${page.server}${page.path}`)}${page.webhook ? ' (webhook)' : ''}`,
    page.returns && `Returns ${writeType(page.returns.type)}`,
    page.deprecated && '**Deprecated.**',
    writeProse(page.description),
    security.length > 0 && `Authentication: ${security.join(', or ')}`,
    writeExchange(page, '##'),
    ...page.callbacks.map((callback) =>
      joinBlocks(
        `## Callback: ${callback.title}`,
        writeCode(`${callback.method} ${callback.path}`),
        writeProse(callback.description),
        writeExchange(callback, '###'),
      ),
    ),
    page.snippets.length > 0 && '## Client code',
    ...page.snippets.map(({ label, syntax, call, download }) =>
      joinBlocks(
        `### ${label}`,
        writeCodeBlock(syntax, call),
        download && `Whole file: ${writeLink({ label: download.name, href: download.url })}`,
      ),
    ),
  );
}

export function writeTypePage({
  title,
  deprecated,
  parents,
  value,
  example,
  instances,
  operations,
  types,
}: TypePage): string {
  const uses = [writeOperationLinks(operations), writeList(types.map(writeLink))].filter(Boolean).join('\n');
  const isAlias = !value.fields && !value.variants;
  return joinBlocks(
    `# ${writeCode(title)}`,
    deprecated && '**Deprecated.**',
    parents.length > 0 && `Extends ${parents.map(writeLink).join(', ')}`,
    isAlias && writeType(value.type),
    writeDetails(value),
    example && `## Example\n\n${writeCodeBlock(example.syntax, example.code)}`,
    instances.length > 0 && `## Instances\n\n${writeList(instances.map(({ type }) => writeType(type)))}`,
    uses && `## Used by\n\n${uses}`,
  );
}

function writeTag({ title, description, operations, children }: TagSummary): string {
  return joinBlocks(
    `## ${title || 'Operations'}`,
    writeProse(description),
    writeOperationLinks(operations),
    ...children.map(writeTag),
  );
}

export function writeOverview({
  title,
  version,
  description,
  servers,
  security,
  spec,
  tags,
  webhooks = [],
}: OverviewPage): string {
  const schemes = security.map(
    ({ name, kind, usage }) => `${name}: ${kind}${usage ? `, ${writeCode(usage)}` : ''}`,
  );
  return joinBlocks(
    `# ${title}`,
    `Version ${version}. Spec: ${writeLink({ label: spec.name, href: spec.url })}`,
    writeProse(description),
    servers.length > 0 && `## Servers\n\n${writeList(servers.map(({ url }) => writeCode(url)))}`,
    schemes.length > 0 && `## Authentication\n\n${writeList(schemes)}`,
    ...tags.map(writeTag),
    webhooks.length > 0 && `## Webhooks\n\n${writeOperationLinks(webhooks)}`,
  );
}
