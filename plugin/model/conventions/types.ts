/** What a spec cannot say about its server. The model settles it once, and every later stage reads the result. */
import type { Json } from '../../json';
import type { ReplyPath } from '../paging/types';

/**
 * How the server writes a `date-time`. `offset` is RFC 3339, and `local` is the same with no offset. A pattern has
 * the tokens `yyyy`, `MM`, `dd`, `HH`, `mm`, `ss` and `SSS`. Only `offset` lets a client use its language's own class.
 */
export type DateTimeStyle = { kind: 'offset' | 'local' | 'unknown' } | { kind: 'pattern'; pattern: string };

export interface Conventions {
  dateTime: DateTimeStyle;
  /** Whether a `number` with no format may be a decimal, such as Java's `BigDecimal`, that a double would change. */
  decimals: boolean;
  /** Whether the server may send `null` for an optional field that the spec does not call nullable. */
  nulls: boolean;
}

/** One convention, and where the model has it from. */
export interface ConventionReport {
  name: 'success' | 'paging' | 'dateTime' | 'decimals' | 'nulls';
  /** As the option `conventions` would state it. Absent where it is unknown. */
  value?: Json;
  /** With `guessed` the spec has no evidence, or too little. */
  source: 'option' | 'extension' | 'inferred' | 'guessed';
  /** One sentence, where nothing states the convention. */
  evidence?: string;
  /** An entry for the option that would settle a guess, for its owner to check. */
  suggestion?: Json;
}

/** How to tell whether a reply with a 2xx status reports a failure. `model/wire/success.ts` applies it. */
export interface SuccessRule {
  /** The envelope's code. Where `values` is set, the field that it is about, which may be a boolean. */
  code?: ReplyPath;
  /** The codes that mean success, as text: `200`, `00000`, `true`. Absent where nothing states them. */
  values?: string[];
  /** A boolean such as `success`. */
  flag?: ReplyPath;
  message?: ReplyPath;
  /** The payload, or the items where that is a page. Absent where the envelope has none. */
  payload?: ReplyPath;
  /**
   * Set where the operation declares something other than the envelope, such as a file. The rule then applies only to
   * a JSON object that has no other members than these.
   */
  members?: string[];
}

export type Inference = Omit<ConventionReport, 'name'>;
