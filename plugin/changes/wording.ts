/** Words, some of them code. A name may hold any character, so a wording is not Markdown. */
export type Wording = (string | { code: string })[];

/** A template tag. A string in the template becomes code, and a wording stays as it is. */
export function say(words: TemplateStringsArray, ...values: (string | Wording)[]): Wording {
  return words.flatMap((word, index) => {
    const value = values[index] ?? [];
    return [...(word ? [word] : []), ...(typeof value === 'string' ? [{ code: value }] : value)];
  });
}

/** `a`, `b` and `c`. */
export function sayList(items: (string | Wording)[], conjunction = 'and'): Wording {
  return items.flatMap((item, index) => {
    const separator = index === items.length - 1 ? ` ${conjunction} ` : ', ';
    return index === 0 ? say`${item}` : say`${[separator]}${item}`;
  });
}

export function toSentence([first, ...rest]: Wording): Wording {
  return [typeof first === 'string' ? first.charAt(0).toUpperCase() + first.slice(1) : first!, ...rest, '.'];
}

export function formatWording(wording: Wording): string {
  return wording.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}
