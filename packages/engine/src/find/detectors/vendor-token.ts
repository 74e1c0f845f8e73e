import { before, endOf, isAlnum, matchAt, startsWord } from '../../base/chars.ts';
import { WORD_START } from '../automaton.ts';
import type { Detector } from '../scan.ts';
import { looksRandom } from './high-entropy.ts';
import { readsAsWords } from './reads-as-words.ts';
import {
  AMBIGUOUS,
  IN_URL,
  MARKER,
  TOKEN_FORMATS,
  tokenShapes,
  type TokenFormat,
  type TokenShape,
} from './token-formats.ts';

/** A token's range. If its alphabet has no end that is known, `rest` reads on from `end`. */
type Match = readonly [start: number, end: number, rest?: RegExp];

/** Looks for a token at the anchor that ends at `from`, and reads a bounded amount. */
type Matcher = (text: string, from: number) => Match | undefined;

// The SDK's length limit cuts a value before we see it, so at the end of a text this much of a token is enough.
const SHORTEST_CUT = 6;
// No more than this is judged, and no less if there is as much.
const [SHORTEST_SAMPLE, LONGEST_SAMPLE] = [36, 64];

/** Any few letters turn up in a long Base64 text, after one of its `+` or `/`. */
const inBase64 = (text: string, at: number): boolean =>
  /^(?=(?:.*?[A-Z]){5})[A-Za-z\d+/]{23}[+/]$/.test(before(text, at, 24));

/** Whether the few characters after a prefix, at the end of a text, are the start of a token and not a short name. */
function startsToken(sample: string, ambiguous: number): boolean {
  if (!ambiguous) return !(/^(?:[a-z_.-]+|[A-Z_.-]+)$/.test(sample) && readsAsWords(sample));
  return looksRandom(sample) && !readsAsWords(sample) && (sample.length >= 10 || /[a-z][A-Z]/.test(sample));
}

function byPrefix(prefix: string, [, , alphabet, length, flags = 0]: TokenFormat): Matcher {
  const ambiguous = flags & AMBIGUOUS;
  let head: RegExp | undefined;
  let rest: RegExp | undefined;
  return (text, from) => {
    const start = from - prefix.length;
    if (!text.startsWith(prefix, start)) return;
    if ((ambiguous || prefix.length <= 4) && !startsWord(text, start)) return;
    const end = endOf((head ??= new RegExp(`[${alphabet}]{0,${Math.max(length, SHORTEST_SAMPLE)}}`, 'y')), text, from);
    const cut = end - from < length;
    if (cut && (end - from < SHORTEST_CUT || endOf(/(?:\.{3}|\u2026)?$/y, text, end) < 0)) return;
    const sample = text.slice(from, Math.min(end, from + LONGEST_SAMPLE));
    if (cut && !startsToken(sample, ambiguous)) return;
    if (ambiguous && (readsAsWords(sample) || (isAlnum(text.charCodeAt(from - 1)) && inBase64(text, start)))) return;
    if (/^[a-z]{2,12}(?:[-_.][a-z]{1,12})+[-_.]?$/.test(sample) && readsAsWords(sample)) return;
    // An AWS key id has a fixed length, and its prefix also starts words such as ASIAPACIFIC.
    if (alphabet === 'A-Z0-9' && (end - from > 20 || (cut && /^ASIA[A-Z]+$/.test(prefix + sample)))) return;
    return [flags & IN_URL ? from : start, end, (rest ??= new RegExp(`[${alphabet}]*`, 'y'))];
  };
}

function byShape(length: number, [, , shape, flags = 0]: TokenShape): Matcher {
  return (text, from) => {
    const at = from - length;
    const match = matchAt(shape, text, at);
    if (match === null) return;
    const end = at + match[0].length;
    if (isAlnum(text.charCodeAt(end)) || !(flags & MARKER || startsWord(text, at))) return;
    if (flags & AMBIGUOUS && readsAsWords(text.slice(from, Math.min(end, from + LONGEST_SAMPLE)))) return;
    if (flags === AMBIGUOUS && inBase64(text, at)) return;
    return [at - (match[1]?.length ?? 0), end];
  };
}

type Row = readonly [anchor: string, matcher: Matcher];

// A shape's prefix ends many words, so it counts only at the start of one, or after an escape or a colour code.
const LEADS = [WORD_START, '\\n', '\\t', '0m'];

function listRows(): Row[] {
  const list: Row[] = [];
  for (const format of TOKEN_FORMATS) {
    for (const prefix of format[1].split(' ')) list.push([prefix, byPrefix(prefix, format)]);
  }
  for (const row of tokenShapes()) {
    for (const anchor of row[1].split(' ')) {
      const matcher = byShape(anchor.length - (anchor[0] === WORD_START ? 1 : 0), row);
      for (const lead of (row[3] ?? 0) & MARKER ? [''] : LEADS) list.push([lead + anchor, matcher]);
    }
  }
  return list;
}

let listed: readonly Row[] | undefined;
const rows = (): readonly Row[] => (listed ??= listRows());

export const vendorToken: Detector = {
  preset: 'default',
  credential: 'form',
  get anchors() {
    return rows().map((row) => row[0]);
  },
  dismisses: (text, _, end, anchor) => rows()[anchor][1](text, end) === undefined,
  find(scan, anchorStart, anchorEnd, anchor) {
    const { text } = scan;
    const match = rows()[anchor][1](text, anchorEnd);
    // Other anchors may end here too, so a miss returns short of that.
    if (match === undefined) return anchorStart;
    const [start, headEnd, rest] = match;
    if (rest === undefined) return scan.report(start, headEnd);
    let end = endOf(rest, text, headEnd);
    while (text[end - 1] === '.') end--;
    return scan.report(start, end);
  },
};
