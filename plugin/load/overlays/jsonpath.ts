import type * as JsonP3 from 'json-p3';
import type { Position } from '../../diagnostics';
import type { Json } from '../../json';
import { MAX_DEPTH, Refusal } from '../limits';

/** The keys of each node that a query selects, once each. */
export interface Query {
  (root: Json): string[][];
  /** Set if the query only names places, with no wildcard, filter or `..`: the names that each step may take. */
  names?: string[][];
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Most specs have no overlay, and need not load it.
const loadLibrary = (): typeof JsonP3 => require('json-p3') as typeof JsonP3;

/** json-p3 interprets RFC 9535 and evaluates no JavaScript. */
function compile(path: string): JsonP3.JSONPathQuery {
  return new (loadLibrary().JSONPathEnvironment)({ maxRecursionDepth: MAX_DEPTH * 2 }).compile(path);
}

const STRING = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/;
const DECIMAL = /(?<=[\s=<>(,?&|-])\d+\.\d+/;
const DOT_NAME = /(\.\.?)([^\s.[\]()=!<>&|,'"]+)/;
const TOKEN = new RegExp([STRING, DECIMAL, DOT_NAME].map(({ source }) => source).join('|'), 'g');
const SHORTHAND = /^(\*|[A-Za-z_\P{ASCII}][\w\P{ASCII}]*)$/u;

/** RFC 9535 allows only a plain name after a dot, so `$.paths./pets` is `$.paths['/pets']`. */
function toBracketForm(path: string): string {
  return path.replace(TOKEN, (token, dots?: string, name?: string) =>
    name === undefined || SHORTHAND.test(name) ? token : `${dots === '..' ? dots : ''}['${name}']`,
  );
}

function findMistake(path: string): string | undefined {
  try {
    compile(path);
    return undefined;
  } catch (error) {
    if (!(error instanceof loadLibrary().JSONPathError)) throw error;
    return error.message.replace(/ \('.*':\d+\)$/s, '');
  }
}

function listNames({ segments }: JsonP3.JSONPathQuery): string[][] | undefined {
  const { NameSelector, IndexSelector } = loadLibrary().jsonpath.selectors;
  const names = segments.map((segment) =>
    segment.selectors.map((it) => {
      if (String(segment).startsWith('..')) return undefined;
      return it instanceof NameSelector
        ? it.name
        : it instanceof IndexSelector
          ? String(it.index)
          : undefined;
    }),
  );
  return names.flat().includes(undefined) ? undefined : (names as string[][]);
}

/** Throws a `Refusal` for a path that RFC 9535 does not allow. */
export function compileQuery(path: string, locate: () => Position): Query {
  const bracketed = toBracketForm(path);
  const mistake = findMistake(bracketed);
  if (mistake !== undefined || bracketed !== path || !path.startsWith('$')) {
    const hasCorrection = mistake === undefined && path.startsWith('$');
    throw new Refusal(
      locate(),
      `"${path}" is not valid JSONPath: ${mistake ?? (hasCorrection ? 'a name after a dot may have only letters, digits and "_", and no digit first' : 'it must start with "$"')}.`,
      hasCorrection
        ? `Write it as ${bracketed}`
        : "Follow RFC 9535, as in $.paths['/pets'].get.parameters[?@.name == 'id'].",
    );
  }
  const query = compile(path);
  const select = (root: Json): string[][] => {
    const found = Array.from(query.lazyQuery(root as JsonP3.JSONValue), ({ location }) =>
      location.map(String),
    );
    return [...new Map(found.map((keys) => [JSON.stringify(keys), keys])).values()];
  };
  return Object.assign(select, { names: listNames(query) });
}
