import { formatJson, formatText, type Json } from '../../json';
import type { Body, Operation } from '../../model/api';
import { resolveAlias } from '../../model/graph';
import { formatType } from '../../model/type-expression';
import type { Definitions, Type } from '../../model/types';
import { planBody } from '../../clients/planning/bodies';
import { findShape, isHttpToken, planParameters, type PlanningContext } from '../../clients/planning/inputs';
import type * as Plan from '../../clients/plan';
import { toJson } from '../../clients/values';
import type { FormField, Input, Parameter, PartInput, RequestBody, TryItData } from './data';
import { isPassword, isPasswordBody, listPasswords, listXmlPasswords } from './passwords';

const MAX_CHOICES = 300;

// The Fetch Standard's forbidden request headers, and User-Agent, which Chromium drops as well.
const FORBIDDEN_HEADER =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|user-agent|via|(proxy|sec)-.*)$/i;

function createPlanningContext(definitions: Definitions): PlanningContext {
  return { definitions, identify: (name) => name };
}

function listChoices(declared: Type, definitions: Definitions): string[] | undefined {
  const type = resolveAlias(declared, definitions);
  if (type.kind !== 'scalar') return undefined;
  const values = type.values?.map(({ value }) => formatText(value));
  if (values) return values.length <= MAX_CHOICES ? values : undefined;
  return type.scalar === 'boolean' ? ['true', 'false'] : undefined;
}

function writeInitial(example: Json, editor: Input['editor']): string {
  if (example === null || editor === 'file' || editor === 'files') return '';
  if (editor === 'json') return formatJson(example, '  ');
  return editor === 'lines' && Array.isArray(example)
    ? example.map(formatText).join('\n')
    : formatText(example);
}

function buildInput(
  { name, type, required, value }: Plan.Argument,
  editor: Input['editor'],
  definitions: Definitions,
): Input {
  return {
    name,
    required,
    editor,
    type: formatType(type, definitions),
    choices: editor === 'text' ? listChoices(type, definitions) : undefined,
    password: (editor === 'text' && isPassword(name, type, definitions)) || undefined,
    initial: writeInitial(value ? toJson(value) : null, editor),
  };
}

function chooseEditor({ shape, type, value }: Plan.Input, definitions: Definitions): Input['editor'] {
  if (shape === 'scalar') return 'text';
  // A union or an untyped value is edited as what its example is.
  if (shape === 'unknown') return value && typeof toJson(value) === 'object' ? 'json' : 'text';
  const list = resolveAlias(type, definitions);
  const holdsText =
    list.kind === 'list' && (list.item.kind === 'any' || findShape(list.item, definitions) === 'scalar');
  return shape === 'list' && holdsText ? 'lines' : 'json';
}

function buildField(input: Plan.Input, definitions: Definitions): FormField {
  const { style, explode, keep, wholeQuery, indexed, shape } = input;
  return {
    ...buildInput(input, chooseEditor(input, definitions), definitions),
    style,
    explode,
    allowReserved: keep !== '' || undefined,
    wholeQuery,
    indexed,
    mediaType: shape === 'json' ? 'application/json' : undefined,
  };
}

/** For a single part, and for a repeated one. */
const PART_EDITORS = {
  file: ['file', 'files'],
  text: ['text', 'lines'],
  json: ['json', 'json'],
  indexed: ['json', 'json'],
} as const;

function buildPart(part: Plan.Part, definitions: Definitions): PartInput {
  const [one, many] = PART_EDITORS[part.content];
  return {
    ...buildInput(part, part.repeated ? many : one, definitions),
    contentType: part.contentType,
    indexed: part.content === 'indexed' || undefined,
  };
}

export function canSetHeader(name: string): boolean {
  return isHttpToken(name) && !FORBIDDEN_HEADER.test(name);
}

/**
 * `taken` holds the headers and query names that credentials fill, so that no secret is typed into a plain parameter.
 */
export function buildParameters(
  operation: Operation,
  taken: Set<string>,
  definitions: Definitions,
): Pick<TryItData, 'path' | 'parameters'> {
  const plan = planParameters(operation, [], createPlanningContext(definitions));
  const inputs = plan.parameters.filter(
    (it): it is Plan.Input & Pick<Parameter, 'in'> =>
      it.in !== 'cookie' &&
      (it.in !== 'header' || canSetHeader(it.name)) &&
      !taken.has(`${it.in} ${it.name}`.toLowerCase()),
  );
  return {
    path: plan.path.map((piece) =>
      typeof piece === 'string' ? piece : inputs.findIndex((it) => it === piece),
    ),
    parameters: inputs.map((input) => ({ ...buildField(input, definitions), in: input.in })),
  };
}

function buildBody(
  plan: Plan.CallBody,
  { examples, mediaType, type }: Body,
  path: string,
  definitions: Definitions,
): RequestBody {
  const { contentType, required } = plan;
  const common = { contentType, required };
  const findPasswords = (example: Json): string[] => {
    if (plan.kind === 'json') return listPasswords(example, type, definitions);
    return /xml/.test(mediaType) ? listXmlPasswords(formatText(example), type, definitions) : [];
  };
  switch (plan.kind) {
    case 'form':
      return { ...common, kind: 'form', inputs: plan.fields.map((field) => buildField(field, definitions)) };
    case 'multipart':
      return { ...common, kind: 'multipart', inputs: plan.parts.map((part) => buildPart(part, definitions)) };
    case 'binary':
      return { ...common, kind: 'binary', accepted: mediaType };
    default:
      return {
        ...common,
        kind: plan.kind,
        passwords: [...new Set(examples.flatMap(({ value }) => findPasswords(value)))],
        password: isPasswordBody(path, type, definitions) || undefined,
        examples: examples.map(({ name, summary, value }) => ({
          label: summary ?? name,
          text: plan.kind === 'json' ? formatJson(value, '  ') : formatText(value),
        })),
      };
  }
}

export function buildRequestBodies(operation: Operation, definitions: Definitions): RequestBody[] {
  const { requestBody } = operation;
  // A browser cannot send a body with a GET.
  if (!requestBody || operation.method === 'GET') return [];
  return requestBody.bodies.flatMap((body) => {
    const plan = planBody(
      { ...operation, requestBody: { ...requestBody, bodies: [body] } },
      createPlanningContext(definitions),
    );
    return plan ? buildBody(plan, body, operation.path, definitions) : [];
  });
}
