import { endOf } from '../base/chars.ts';
import type { Encode } from '../rules/rule.ts';
import type { View } from './scan.ts';

const [SPACE, QUOTE, BACKSLASH] = [32, 34, 92];
const ESCAPES = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;
const HEX = /[\da-fA-F]{4}/y;

/** For a replacement inside a JSON string. */
export const insideString: Encode = (replacement) => JSON.stringify(replacement).slice(1, -1);
/** For a replacement of any other JSON value, which becomes a string. */
export const asString: Encode = (replacement) => JSON.stringify(replacement);

/** The contents of a JSON string, from `start` to `end`. An escape that is not valid stands for itself. */
export function viewOfString(text: string, start: number, end: number): View {
  const raw = text.slice(start, end);
  if (!raw.includes('\\')) return { text: raw, offsets: start, encode: insideString };
  const offsets = new Int32Array(raw.length + 1);
  let count = 0;
  let valid = text[start - 1] === '"' && text[end] === '"';
  for (let at = start; at < end; at++) {
    offsets[count++] = at;
    const code = text.charCodeAt(at);
    if (code < SPACE || code === QUOTE) valid = false;
    if (code !== BACKSLASH) continue;
    const next = at + 1 < end ? text.charCodeAt(at + 1) : 0;
    const length = next === BACKSLASH || next === QUOTE ? 2 : escapeLength(raw, at - start);
    if (length === 1) valid = false;
    at += length - 1;
  }
  offsets[count++] = end;
  const decoded: string = valid
    ? JSON.parse(text.slice(start - 1, end + 1))
    : raw.replace(ESCAPES, (escape) => JSON.parse(`"${escape}"`));
  return { text: decoded, offsets: offsets.subarray(0, count), encode: insideString };
}

/** The length of an escape other than `\\` and `\"`, or 1 for a backslash that begins none. */
function escapeLength(raw: string, at: number): number {
  const next = raw[at + 1];
  return next === 'u' ? (endOf(HEX, raw, at + 2) < 0 ? 1 : 6) : next !== undefined && '/bfnrt'.includes(next) ? 2 : 1;
}
