import { CARRIERS, CATEGORIES, type Category } from './vocabulary.ts';

/** The words of each sensitive term. */
export const PHRASES: string[][] = [];
/** Each term with its words run together, and its category. */
export const TERMS: Map<string, Category> = new Map();

let longestTerm = 0;
for (const category of CATEGORIES) {
  for (const phrase of category.terms.split(',')) {
    const words = phrase.trim().split(' ');
    const term = words.join('');
    PHRASES.push(words);
    TERMS.set(term, category);
    longestTerm = Math.max(longestTerm, term.length);
  }
}

let longestCarrier = 0;
for (const carrier of CARRIERS) longestCarrier = Math.max(longestCarrier, carrier.length);

/** A word with a term inside it, as in `pgpassword` and `otpcode`. */
interface RunTogether {
  readonly before: string;
  readonly term: string;
  readonly plural: 's' | '';
  /** A carrier, or nothing. */
  readonly after: string;
}

const mayFollow = (rest: string): boolean => rest === '' || CARRIERS.has(rest);

/**
 * Finds the term that starts first and, of those, the longest. One regular expression of all terms could, but
 * compiling it would be a third of the first record's time.
 */
export function splitRunTogether(word: string): RunTogether | undefined {
  let found: RunTogether | undefined;
  for (let end = word.length; end > 0 && end >= word.length - longestCarrier - 1; end--) {
    const plural = word[end] === 's' && mayFollow(word.slice(end + 1)) ? 's' : '';
    const after = word.slice(end + plural.length);
    if (!mayFollow(after)) continue;
    for (let start = Math.max(0, end - longestTerm); start < Math.min(end, found?.before.length ?? end); start++) {
      const term = word.slice(start, end);
      if (TERMS.has(term)) found = { before: word.slice(0, start), term, plural, after };
    }
  }
  return found;
}
