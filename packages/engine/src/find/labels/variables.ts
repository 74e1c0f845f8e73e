// Environment variables, whose values have spaces and no quotes when they are listed.
import { before, endOf, matchAt } from '../../base/chars.ts';
import { closingQuote } from '../../base/quotes.ts';
import type { Scan } from '../scan.ts';
import type { Range } from './extent.ts';

const NAME = /^[A-Z_][A-Z\d_]*$/;
const LOWER_NAME = /^[a-z\d]+(?:[_.][a-z\d]+)+$/;
const LIST = /env(?:iron(?:ment)?|_?vars)?$/i;
const NUL = /\0|\\x00|\\u0000/y;
const ENTRY_START = /(?:^|\0|\\x00|\\u0000|\n|\\n|(\\*["']))[ \t]*(?:- |export |declare -x )?$/;
const MAX_PHRASE = 512;
const ENTRY = new RegExp(`[^\\0\\r\\n]{0,${MAX_PHRASE}}`, 'y');
const ESCAPED_END = /\\(?:x00|u0000|r\\n|n(?=["']|$|(?:export )?\w+=))/;
const PREVIOUS_ENTRY = /(?:^|\s|\\n)[A-Z_][A-Z\d_]*=[^\n]*(?:\n|\\n)[^\n]*$/;
const NEXT_ENTRY = /(?:\r?\n|\\n(?:["'`] \+\n *["'`])?)[ \t-]*(?:export )?[\w.]{1,64}=/y;
// What follows the first word when the line is a command, has more variables, or ends in a comment.
const COMMAND =
  /^\S* +(?:\S*\/|(?:node|np[mx]|pnpm|yarn|bun|deno|make|(?:ba|z)?sh|python\d?|java|go|cargo|bundle|php|docker|kubectl|helm|terraform|git|gh|aws|curl|sudo|exec|env|psql|pg_\w+|mysql\w*|mongo\w*|redis-cli|sshpass|prisma)(?!\S))| (?:--?[A-Za-z]|[\w.]+=|[|<>#\\]|&&)|^\S*[;,] /;
const SENTENCE = /^\S+ +(?:[([-]|(?:is|was|has|for|in|on|to|and|from|not|set|[a-z]{3,}ed)\b)/;

/** The end of the value at `at`, if `key` is a variable in a list of them, and else -1. */
export function variableEnd({ text, node }: Scan, key: Range, at: number): number {
  const name = text.slice(key.start, key.end);
  const isListed = key.start === 0 && LIST.test(node.key);
  const isVariable = isListed || NAME.test(name);
  if (at !== key.end + 1 || !(isVariable || LOWER_NAME.test(name))) return -1;
  const start = ENTRY_START.exec(before(text, key.start, 24));
  if (start === null && !isVariable) return -1;
  const line = (matchAt(ENTRY, text, at) as RegExpExecArray)[0].split(ESCAPED_END, 1)[0];
  // A quote before the name is that of a string in a list, which the entry ends with.
  const close = start?.[1] ? closingQuote(line, 0, start[1].slice(-1), start[1].length - 1) : line.length;
  const value = line.slice(0, close).trimEnd();
  const end = at + value.length;
  // A value too long to be a phrase is read as a word is.
  if (close === MAX_PHRASE || !value.includes(' ')) return -1;
  if (text[key.start - 1] === '\0' || ((isListed || endOf(NUL, text, end) >= 0) && !/ \w+=/.test(value))) return end;
  if (COMMAND.test(value)) return -1;
  if (endOf(NEXT_ENTRY, text, end) >= 0) return end;
  if (start === null || !NAME.test(name)) return -1;
  return !SENTENCE.test(value) || PREVIOUS_ENTRY.test(before(text, key.start, 256)) ? end : -1;
}
