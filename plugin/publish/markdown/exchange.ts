import { capitalize } from '../../words';
import type { Body, Example, Exchange, Part, Response } from '../page-data';
import { writeExampleNotes, writeItem, writeServers, writeSpellings } from './shared-parts';
import {
  escapeText,
  writeInlineProse,
  joinBlocks,
  writeCode,
  writeCodeBlock,
  writeLink,
  writeList,
  writeProse,
  writeType,
} from './prose';
import { writeDetails, writeFields } from './values';

export function writeExample({ label, description, generated, syntax, code }: Example): string {
  const caption = `${generated ? 'Generated example' : 'Example'}${label ? `, ${escapeText(label)}` : ''}:`;
  return joinBlocks(caption, writeProse(description), writeCodeBlock(syntax, code));
}

function writeParts(parts: Part[]): string {
  return writeList(
    parts.map(({ name, encoding, spellings, headers, parts: inner }) =>
      writeItem(
        [writeCode(name), encoding && `as ${escapeText(encoding)}.`, writeSpellings(spellings)],
        headers && `Headers:\n\n${writeFields(headers)}`,
        inner && writeParts(inner),
      ),
    ),
  );
}

function writeBody(body: Body, sameFieldsAs?: string): string {
  const { type, mediaTypes, streamed, stream, parts, externalExamples } = body;
  const sections = sameFieldsAs ? [] : body.sections;
  const notes = [mediaTypes.map(writeCode).join(', '), streamed && 'streamed'];
  return joinBlocks(
    `${writeType(type)} (${notes.filter(Boolean).join('; ')})`,
    writeProse(body.description),
    sameFieldsAs && `The same fields as response ${escapeText(sameFieldsAs)}.`,
    ...sections.map((section) =>
      joinBlocks(
        (sections.length > 1 || writeType(section.type) !== writeType(type)) &&
          `**${capitalize(section.role)}** ${writeType(section.type)}${section.path && ` at ${writeCode(section.path)}`}`,
        writeDetails(section),
      ),
    ),
    stream && joinBlocks(`The whole stream: ${writeType(stream.type)}`, writeDetails(stream)),
    parts && `Parts:\n\n${writeParts(parts)}`,
    ...body.examples.map(writeExample),
    externalExamples && writeExampleNotes(externalExamples),
  );
}

function writeResponseLink(link: Response['links'][number]): string {
  const { name, target, reference, description, parameters, requestBody, server } = link;
  return writeItem(
    [`**${escapeText(name)}**`, target && writeLink(target), reference && writeCode(reference)],
    writeProse(description),
    writeList(parameters.map((parameter) => writeCode(`${parameter.name} = ${parameter.value}`))),
    requestBody !== undefined && `Request body: ${writeCode(requestBody)}`,
    server && `Server:\n\n${writeServers([server])}`,
  );
}

function writeResponse(response: Response, heading: string): string {
  const { status, reason, convention, description, headers, bodies, problems, links } = response;
  const codes = problems.map(({ name, meaning }) =>
    [writeCode(name), writeInlineProse(meaning)].filter(Boolean).join(': '),
  );
  return joinBlocks(
    `${heading} ${escapeText(status)} ${reason ?? ''}`.trimEnd(),
    convention && "By the team's convention; the spec does not list this response.",
    writeProse(description),
    codes.length > 0 && `Error codes:\n\n${writeList(codes)}`,
    headers.length > 0 && `Headers:\n\n${writeFields(headers)}`,
    ...bodies.map((body) => writeBody(body, response.sameFieldsAs)),
    links.length > 0 && `Links:\n\n${writeList(links.map(writeResponseLink))}`,
  );
}

/** `heading` is the marker of its top headings, such as `##`. */
export function writeExchange({ parameters, requestBody, responses }: Exchange, heading: string): string {
  return joinBlocks(
    ...parameters.map(
      (group) => `${heading} ${capitalize(group.in)} parameters\n\n${writeFields(group.fields)}`,
    ),
    requestBody &&
      joinBlocks(
        `${heading} Request body${requestBody.required ? '' : ' (optional)'}`,
        writeProse(requestBody.description),
        ...requestBody.bodies.map((body) => writeBody(body)),
      ),
    responses.length > 0 && `${heading} Responses`,
    ...responses.map((response) => writeResponse(response, `${heading}#`)),
  );
}
