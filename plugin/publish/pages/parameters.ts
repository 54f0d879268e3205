/** The rows of parameters and headers. Their examples and defaults are written as they are sent. */
import { formatText, parseJson, type Json } from '../../json';
import type { Example, ExternalExample, ParameterStyle } from '../../load/document';
import type * as Model from '../../model/api';
import { resolveAlias } from '../../model/graph';
import { serializeHeader, serializePairs, serializePath } from '../../model/wire/serialize';
import type { Type } from '../../model/types';
import { omitEmpty } from '../omit-empty';
import type { ExampleNote, Field, ParameterNotes, Spelling } from '../page-data';
import { listLifecycleBadges } from './badges';
import { linkOutside, type ApiContext } from './context';
import { layOutField, type PageLayout, type RowPosition } from './values';

type SerializedParameter = Pick<Model.Parameter, 'style' | 'explode' | 'allowReserved'> &
  Partial<Model.Parameter>;

const DELIMITERS: Partial<Record<ParameterStyle, Spelling>> = {
  simple: 'commas',
  form: 'commas',
  cookie: 'commas',
  spaceDelimited: 'spaces',
  pipeDelimited: 'pipes',
  tabDelimited: 'tabs',
};

function findCollectionKind(
  { api: { definitions } }: ApiContext,
  written: Type | undefined,
): 'list' | 'object' | undefined {
  const type = written && resolveAlias(written, definitions);
  if (type?.kind === 'list' || type?.kind === 'tuple') return 'list';
  const isObject =
    type?.kind === 'map' || (type?.kind === 'named' && definitions.get(type.id)?.kind === 'object');
  return isObject ? 'object' : undefined;
}

export function listSpellings(context: ApiContext, parameter: SerializedParameter): Spelling[] | undefined {
  const { style, explode, mediaType, allowReserved, allowEmptyValue, wholeQuery } = parameter;
  const shape = mediaType ? undefined : findCollectionKind(context, parameter.type);
  const isExploded = explode && style !== 'simple';
  const layout =
    shape &&
    DELIMITERS[style] &&
    (isExploded ? (shape === 'list' ? 'repeated' : 'spread') : DELIMITERS[style]);
  const spellings = [
    layout,
    allowReserved && 'reserved',
    allowEmptyValue && 'empty',
    wholeQuery && 'wholeQuery',
  ] as const;
  return omitEmpty(spellings.filter((spelling): spelling is Spelling => Boolean(spelling)));
}

function describeEncoding({ mediaType, style, explode, type }: Model.Parameter): string | undefined {
  if (mediaType) return mediaType;
  if (style !== 'form' && style !== 'simple') return style;
  return style === 'form' && !explode && type.kind !== 'scalar' ? 'form, explode: false' : undefined;
}

/** A plain value, or one with a media type, reads better before it is percent-encoded. */
function writeAsSent(context: ApiContext, parameter: Model.Parameter, given: Json): string {
  // Annotations can give a list's example only as text.
  const isEmbedded =
    typeof given === 'string' && /^[[{]/.test(given) && findCollectionKind(context, parameter.type);
  const value = (isEmbedded ? parseJson(given) : undefined) ?? given;
  const isPlain = typeof value !== 'object' && parameter.style !== 'label' && parameter.style !== 'matrix';
  if (isPlain || value === null || parameter.mediaType) return formatText(value);
  if (parameter.in === 'path') return serializePath(parameter, value);
  if (parameter.in === 'header') return serializeHeader(parameter, value);
  return serializePairs(parameter, value).join(parameter.in === 'cookie' ? '; ' : '&');
}

function buildCaption(
  { describe }: ApiContext,
  { name, summary, description }: Omit<Example, 'value'>,
): ExampleNote {
  return { label: summary ?? name, description: describe(description) };
}

export function linkExample(context: ApiContext, example: ExternalExample): ExampleNote {
  return { ...buildCaption(context, example), link: linkOutside(context, { url: example.url }) };
}

function listExamples(context: ApiContext, parameter: Model.Parameter): ExampleNote[] {
  const own = (parameter.examples ?? []).map((example) => {
    const { value, serialized } = example;
    const written = writeAsSent(context, parameter, value);
    const showsValue = serialized === undefined || serialized.includes(written);
    return {
      ...buildCaption(context, example),
      sent: serialized ?? written,
      data: showsValue ? undefined : formatText(value),
    };
  });
  // Swagger UI fills in "string", and authors paste it back.
  const ofSchema = (resolveAlias(parameter.type, context.api.definitions).examples ?? [])
    .map((value) => writeAsSent(context, parameter, value))
    .filter((sent) => sent !== 'string' && !own.some((it) => it.sent === sent));
  return [
    ...own,
    ...[...new Set(ofSchema)].map((sent) => ({ sent })),
    ...(parameter.externalExamples ?? []).map((example) => linkExample(context, example)),
  ];
}

export function buildParameter(layout: PageLayout, parameter: Model.Parameter, position: RowPosition): Field {
  const { context } = layout;
  const { name, required, deprecated, description, type } = parameter;
  const field = layOutField(layout, { name, required, deprecated, type }, position);
  const examples = listExamples(context, parameter);
  const [first] = examples;
  const isInline =
    examples.length === 1 && !(first?.label ?? first?.description ?? first?.link ?? first?.data);
  const notes: ParameterNotes = {
    spellings: listSpellings(context, parameter),
    badges: omitEmpty(listLifecycleBadges(parameter)),
    deprecationNote: context.describe(parameter.deprecationNote),
    examples: isInline ? undefined : omitEmpty(examples),
  };
  const { default: fallback } = resolveAlias(type, context.api.definitions);
  const isOwn = description !== undefined && description !== type.description;
  // `finishLayout` adds nested rows to this object later, so it must not be copied.
  return Object.assign(field, {
    description: isOwn
      ? context.describe(type.description ? [description, type.description] : description)
      : field.description,
    encoding: describeEncoding(parameter),
    // An empty list sends nothing, which would read as no default.
    default:
      (fallback !== undefined &&
        findCollectionKind(context, type) &&
        writeAsSent(context, parameter, fallback)) ||
      field.default,
    example: isInline ? first?.sent : first ? undefined : field.example,
    ...(first && { moreExamples: undefined }),
    parameter: Object.values(notes).some(Boolean) ? notes : undefined,
  });
}
