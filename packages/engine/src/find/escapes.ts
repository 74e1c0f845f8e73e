import { endOf, matchAt } from '../base/chars.ts';
import type { Encode } from '../rules/rule.ts';
import type { Detector, View } from './scan.ts';
import { COST } from './work.ts';

const ESCAPE =
  /%[0-7][\da-f]|\\{1,8}(?:u[\da-f]{4}|x[0-7][\da-f])|#01[125]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;
const ONE_ESCAPE = /%[0-7][\da-f]|\\u00[\da-f]{2}|\\x[0-7][\da-f]|#01[125]/iy;
const REST = /[^\s"<>&]*/y;
const FIELD_END = /["\r\n]|<\/|$/g;
// Each layer is scanned both as written and decoded, so the work doubles with each.
const MAX_LAYERS = 4;

/** Leaves the marker readable, and keeps any other replacement from ending its part of a URL. */
export const insideUrl: Encode = (replacement) =>
  replacement.replace(
    /[^\w.~*:@'`[\]\u0080-\uffff-]/g,
    (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`,
  );

function decodeOne(escape: string): string | undefined {
  if (escape[0] === '\\') return String.fromCharCode(parseInt(escape.replace(/^\\+./, ''), 16));
  // rsyslog writes a tab or a line break in octal.
  if (escape[0] === '#') return String.fromCharCode(parseInt(escape.slice(1), 8));
  try {
    return decodeURIComponent(escape);
  } catch {
    return undefined;
  }
}

/** The text from `start` to `end` with its percent, `\u`, `\x` and syslog escapes undone. */
function viewOfEscapes(text: string, start: number, end: number): View {
  const raw = text.slice(start, end);
  const parts: string[] = [];
  const offsets: number[] = [];
  let from = 0;
  for (let match = matchAt(ESCAPE, raw, 0); match !== null; match = ESCAPE.exec(raw)) {
    const { 0: escape, index } = match;
    const char = decodeOne(escape);
    if (char === undefined) continue;
    for (let at = from; at < index + char.length; at++) offsets.push(start + Math.min(at, index));
    parts.push(raw.slice(from, index), char);
    from = index + escape.length;
  }
  for (let at = from; at <= raw.length; at++) offsets.push(start + at);
  return { text: parts.join('') + raw.slice(from), offsets, encode: insideUrl };
}

export const unescaped = (text: string): string =>
  /[%\\#]/.test(text) ? viewOfEscapes(text, 0, text.length).text : text;

/** Scans again, decoded, each word that has escapes in it. */
export const escapes: Detector = {
  anchors: ['%0', '\\u00', '\\x0', '#000'],
  dismisses: (text, anchor) => endOf(ONE_ESCAPE, text, anchor) < 0,
  find(scan, anchor, anchorEnd) {
    const { text } = scan;
    if (scan.nesting >= MAX_LAYERS || endOf(ONE_ESCAPE, text, anchor) < 0) return anchorEnd;
    if (anchor < scan.userInfoEnd) return scan.userInfoEnd;
    // These escapes leave spaces as they are, so they are read as far as a real quote, line break or closing tag.
    const isField = text[anchor] === '#' || text[anchor + 1] === 'x';
    const edges = isField ? '"\r\n' : '"<>&= \t\n\v\f\r';
    let start = anchor;
    while (
      start > 0 &&
      start > scan.userInfoEnd + 1 &&
      !edges.includes(text[start - 1]) &&
      !text.startsWith('</', start)
    )
      start--;
    const end = isField ? (matchAt(FIELD_END, text, anchor) as RegExpExecArray).index : endOf(REST, text, anchor);
    scan.context.work.spend(COST.found + (end - start) * COST.rewritten);
    scan.scanView(viewOfEscapes(text, start, end), scan.node);
    return end;
  },
};
