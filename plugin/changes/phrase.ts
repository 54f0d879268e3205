/** Words, some of them code. A name may hold any character, so a phrase is not Markdown. */
export type Phrase = (string | { code: string })[];

/** A template tag. A string in the template becomes code, and a phrase stays as it is. */
export function say(words: TemplateStringsArray, ...values: (string | Phrase)[]): Phrase {
  return words.flatMap((word, index) => {
    const value = values[index] ?? [];
    return [...(word ? [word] : []), ...(typeof value === 'string' ? [{ code: value }] : value)];
  });
}

/** `a`, `b` and `c`. */
export function sayList(items: (string | Phrase)[], conjunction = 'and'): Phrase {
  return items.flatMap((item, index) => {
    const separator = index === items.length - 1 ? ` ${conjunction} ` : ', ';
    return index === 0 ? say`${item}` : say`${[separator]}${item}`;
  });
}

export function toSentence([first, ...rest]: Phrase): Phrase {
  return [typeof first === 'string' ? first.charAt(0).toUpperCase() + first.slice(1) : first!, ...rest, '.'];
}

export function formatPhrase(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}
