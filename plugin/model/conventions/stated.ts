/** Conventions as a team states them: in the option `conventions`, or as `x-api-conventions` at a spec's root. */
import type { ObjectSchema } from 'joi';
import type { Finding } from '../../diagnostics';
import { loadJoi } from '../../joi';
import { isJsonObject, type Json } from '../../json';

export interface ConventionsOptions {
  /**
   * The envelope's field that tells success, such as `code` or `meta.code`, and the values that mean it. `message` names
   * the field with the reason, if that has an unusual name. With `false`, only the HTTP status tells.
   */
  success?: { field: string; values: (string | number | boolean)[]; message?: string } | false;
  /** The number of the first page, and the names of the page's number, its list and its total, if they are unusual. */
  paging?: { first?: 0 | 1; parameter?: string; items?: string; total?: string };
  /** `offset` is RFC 3339, `local` has no offset, and any other text is a pattern such as `yyyy-MM-dd HH:mm:ss`. */
  dateTime?: string;
  /** Whether a `number` with no format may be a decimal that a double would change. */
  decimals?: boolean;
  /** Whether the server may send `null` for any optional field. */
  nulls?: boolean;
}

export function createConventionsSchema(): ObjectSchema<ConventionsOptions> {
  const Joi = loadJoi();
  const name = Joi.string();
  return Joi.object<ConventionsOptions>({
    success: Joi.object({
      field: name.required(),
      values: Joi.array().items(Joi.string(), Joi.number(), Joi.boolean()).min(1).required(),
      message: name,
    }).allow(false),
    paging: Joi.object({ first: Joi.valid(0, 1), parameter: name, items: name, total: name }),
    dateTime: Joi.string()
      .pattern(
        /^(offset|local|(?=.*yyyy)(?=.*MM)(?=.*dd)(yyyy|MM|dd|HH|mm|ss|SSS|'T'|[-T /:.,年月日时分秒])+)$/,
      )
      .messages({
        'string.pattern.base':
          '{{#label}} must be "offset", "local", or a pattern of yyyy, MM, dd, HH, mm, ss and SSS, such as "yyyy-MM-dd HH:mm:ss".',
      }),
    decimals: Joi.boolean(),
    nulls: Joi.boolean(),
  } satisfies Record<keyof ConventionsOptions, unknown>);
}

export const EXTENSION_POINTER = '#/x-api-conventions';

/** A member with a mistake is ignored, and the others still count. */
export function readExtension(written?: Json): { stated: ConventionsOptions; findings: Finding[] } {
  if (written === undefined) return { stated: {}, findings: [] };
  const schema = createConventionsSchema();
  const mistakes = schema.validate(written, { abortEarly: false, convert: false }).error?.details ?? [];
  const valid = Object.entries(isJsonObject(written) ? written : {}).filter(
    ([key]) => !mistakes.some(({ path }) => path[0] === key),
  );
  return {
    stated: Object.fromEntries(valid),
    findings: mistakes.map(({ message, path }) => ({
      message: `In x-api-conventions, ${message.replace(/\.?$/, '.')}`,
      remedy: `Correct it; until then it is ignored. The extension has the members ${Object.keys(schema.describe().keys).join(', ')}.`,
      pointer: [EXTENSION_POINTER, ...path].join('/'),
    })),
  };
}
