// These take a UTF-16 code unit. Outside the text that is NaN, for which each is false.

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
export const isAlnum = (code: number): boolean => isLetter(code) || isDigit(code);
export const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

const [HASH, BACKSLASH, LETTER_M] = [35, 92, 109];

// An escape or a colour code ends in a letter or digit, yet what follows it is a new word.
const AFTER_ESCAPE = /(?<=\\[nrt]|\\u00[\da-f]{2}|\\x[0-7][\dA-Fa-f]|#01[125](?=\D)|\[[\d;]{1,12}m)/y;

/** Whether no letter or digit runs into position `at`. */
export function startsWord(text: string, at: number): boolean {
  if (at === 0 || !isAlnum(text.charCodeAt(at - 1))) return true;
  // The expression is tried only where it can match, as this is called for each letter of an address or a key.
  const fourth = at > 3 ? text.charCodeAt(at - 4) : 0;
  const mayMatch =
    text.charCodeAt(at - 1) === LETTER_M ||
    fourth === BACKSLASH ||
    fourth === HASH ||
    (at > 1 && text.charCodeAt(at - 2) === BACKSLASH) ||
    (at > 5 && text.charCodeAt(at - 6) === BACKSLASH);
  return mayMatch && endOf(AFTER_ESCAPE, text, at) >= 0;
}

/** Where a sticky expression's match at `at` ends, or -1. */
export function endOf(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

/** Up to `length` characters that end at `at`. */
export function before(text: string, at: number, length: number): string {
  return text.slice(Math.max(0, at - length), Math.max(0, at));
}

/** The number of items in a sorted list that are below `target`. */
export function countBelow(sorted: ArrayLike<number>, target: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A text cut from a longer one keeps all of that alive, secrets included. Joining it to another makes a copy. */
export const ownText = (text: string): string => ` ${text}`.slice(1);

/** As `ownText`, and slower to make, but the quickest to compare: V8 keeps one copy of each property's name. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: 0 })[0];
