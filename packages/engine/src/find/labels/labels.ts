// Finds `key=value` and its many relatives in text that is not valid JSON.
import { before, endOf, isAlnum, matchAt, startsWord } from '../../base/chars.ts';
import type { KeyNode } from '../../decide/node.ts';
import { isHeaderPair } from '../../decide/pairs.ts';
import { keyAnchors } from '../../decide/sensitivity.ts';
import type { Detector, Scan } from '../scan.ts';
import type { Range } from './extent.ts';
import { nodeOf, readValue, reportRange, takesNoValue, type Label } from './value.ts';
import { elementContent, textContent } from './xml.ts';

const MAX_KEY = 128;

const SEPARATOR =
  // eslint-disable-next-line no-control-regex -- util.inspect colours keys and values.
  /(\\{0,15}["'`]|&quot;)?(?:\x1b\[\d+m)?[\])]?([ \t]{0,40})(=>|:=|={1,3}|:(?![:/])|->|[\uff1a\uff1d])([ \t]{0,40})(?:\x1b\[\d+m)?/y;
const NAMED = /(?:name|key|header|field)\\*["']? ?[:=] ?\\*["']?$/i;
const THEN_VALUE =
  /\\{0,7}["']?[\s,]{1,40}(?:[\w-]{1,20}=["'][^"']{0,40}["']\s){0,3}\\{0,7}["']?value\\{0,7}["']? ?[:=] ?/iy;
const THEN_STRING = /\\{0,7}["'],\s{0,64}(?=[bu]?\\{0,7}["'])/y;
const NEXT_STRING = /[bu]?\\*["']([^"'\\]{0,64})/y;
const SPOKEN = /[ \t](?:(?:for \S{1,40} )?(?:is|was):? )?(?=[^\s"'\d-][^\s"'\d]{0,40}["'\d]|["'\d])/y;
// "Is" in other languages. The value must have a digit, as a quoted word there is often a field's name.
const SPOKEN_TRANSLATED = /(?: (?:ist|lautet|es|é|est|è|to|är) |[是为為は는은][:\uff1a]? ?)(?=[!-~]{0,40}\d)/y;
const GIVEN = / (?:provided|supplied|given): (?=\S{0,40}[\d*])/y;
const PART_HEADERS = /"(?:\r?\n[\w-]{1,40}: [^\r\n]{0,100}){0,3}\r?\n\r?\n/y;
// Options that take no value, and random ids that begin with a hyphen.
const NOT_A_FLAG = /^--?(?:no|ask)-|-stdin$|^-[^-]*\d[A-Za-z]/;
const AFTER_FLAG = / (?!-|(?:is|flag|option|or|and|must|requires) )/y;

// PAM starts a message with its module, service and step: `pam_unix(sshd:auth): `.
const PAM_TAG = /(?<=\bpam_\w{1,24}\([\w.:-]{1,64})(?::[a-z]{4,9})?\): /y;
// How a separator, a quote or a `value` attribute starts.
// eslint-disable-next-line no-control-regex -- As in SEPARATOR.
const SIGN = /[\\"'`&(\x1b]|[\])]?[ \t]{0,40}(?:[=:\uff1a\uff1d]|->)|[\s,]{1,40}(?:[\\"']|value|[\w-]{1,20}=)/;
// All that can join a key to a value. Most keys in prose are followed by none of it.
const MAY_JOIN = new RegExp([SIGN, SPOKEN, SPOKEN_TRANSLATED, GIVEN].map(({ source }) => source).join('|'), 'iy');
const NOT_SPOKEN = new RegExp(`${SIGN.source}|${GIVEN.source}`, 'iy');

const isKeyChar = (code: number): boolean => isAlnum(code) || code === 95 || code === 45 || code === 46;

const isPamTag = (text: string, end: number): boolean =>
  (text[end] === ')' || text[end] === ':') && endOf(PAM_TAG, text, end) >= 0;

/** `key=…`, `key: …`, `key => …`. Gives `null` for a separator that joins nothing. */
function separated(text: string, key: Range): Label | null | undefined {
  const separator = matchAt(SEPARATOR, text, key.end);
  if (separator === null) return undefined;
  if (isPamTag(text, key.end)) return null;
  const [whole, quote, spaceBefore, sign, spaceAfter] = separator;
  const at = key.end + whole.length;
  if (sign === ':' || sign === '\uff1a') {
    // `/etc/passwd: …` is a path, and `arn:…:secret:name` a name.
    const previous = text[key.start - 1];
    const isName = previous === '/' || (previous === ':' && /\barn:\S*$/.test(before(text, key.start, 120)));
    return isName ? null : { key, joint: 'colon', at, quote };
  }
  // `key= next=1` is an empty value.
  if (sign === '=' && spaceAfter && !spaceBefore && endOf(/[\w.-]{1,40}=/y, text, at) >= 0) return null;
  return { key, joint: sign === '->' || sign.startsWith('==') ? 'listed' : 'assigned', at, quote };
}

const COLUMN_LIST =
  /\b(?:(?:into|references|on) \\*["\w][\w".\\]*|conflict|key|unique|btree) \(\\*"$|\binto \S+\(\\*"$/i;

/** `name="key" value="…"`, `['key', '…']`, `'--key', '…'`. */
function paired(text: string, key: Range): Label | undefined {
  const value = endOf(THEN_VALUE, text, key.end);
  if (value >= 0 && NAMED.test(before(text, key.start, 24))) return { key, joint: 'assigned', at: value };
  const at = endOf(THEN_STRING, text, key.end);
  if (at < 0) return undefined;
  if (COLUMN_LIST.test(before(text, key.start, 96))) return undefined;
  const opens = /[[(]\s*[bu]?\\*["']$/.test(before(text, key.start, 32));
  const next = matchAt(NEXT_STRING, text, at)?.[1] ?? '';
  const isPair =
    text[key.start] === '-' ||
    isHeaderPair(text.slice(key.start, key.end), next) ||
    (opens && endOf(/[^,]{1,2048}?["']\s{0,64}[\])]/y, text, at) >= 0);
  return isPair ? { key, joint: 'listed', at } : undefined;
}

/** `--key …`, `the key is …`, `setKey("…")`. */
function spaced(text: string, key: Range): Label | undefined {
  if (text[key.end] === '(')
    return /(?:^|\.)(?:set|with)\w+$/.test(text.slice(key.start, key.end))
      ? { key, joint: 'listed', at: key.end + 1 }
      : undefined;
  const given = endOf(GIVEN, text, key.end);
  if (given >= 0) return { key, joint: 'colon', at: given };
  const isFlag = text[key.start] === '-';
  const at = isFlag
    ? endOf(AFTER_FLAG, text, key.end)
    : Math.max(endOf(SPOKEN, text, key.end), endOf(SPOKEN_TRANSLATED, text, key.end));
  if (at < 0 || (isFlag && NOT_A_FLAG.test(text.slice(key.start, key.end)))) return undefined;
  return { key, joint: isFlag ? 'flag' : 'spoken', at };
}

const mayHaveContent = (text: string, { start, end }: Range): boolean =>
  text[start - 1] === '<' || text[start - 1] === ':' || endOf(/["'][>\r\n]/y, text, end) >= 0;

/** `<key>…</key>`, `<param name="key">…</param>`, and a part of a multipart form. */
function contentOf(text: string, key: Range): Range | undefined {
  const part = text[key.end + 1] === '\r' || text[key.end + 1] === '\n' ? endOf(PART_HEADERS, text, key.end) : -1;
  if (part >= 0 && before(text, key.start, 6) === 'name="') {
    const end = text.indexOf('\n--', part);
    return { start: part, end: end < 0 ? text.length : end - Number(text[end - 1] === '\r') };
  }
  if (text[key.end + 1] !== '>' || !`"'`.includes(text[key.end])) return elementContent(text, key.start, key.end);
  return NAMED.test(before(text, key.start, 24)) ? textContent(text, key.end + 2) : undefined;
}

/** Returns how far a key's value goes, or -1 if it has none. */
export function readLabel(scan: Scan, key: Range): number {
  const { text } = scan;
  if (mayHaveContent(text, key)) {
    // The key is judged first. Finding the end of each element that no rule names would take quadratic time.
    const node = nodeOf(scan, key);
    if (node === undefined) return -1;
    const content = contentOf(text, key);
    if (content !== undefined) return reportRange(scan, node, content);
  }
  let label = separated(text, key);
  if (label === undefined) label = paired(text, key) ?? spaced(text, key);
  return label ? readValue(scan, label) : -1;
}

function startOfKey(text: string, from: number): number {
  let start = from;
  while (from - start < MAX_KEY) {
    const code = text.charCodeAt(start - 1);
    // Brackets belong to a form's key, `user[password]`, and not to a tag such as `[password]`.
    const bracket = code === 91 && /[\w\]]/.test(text[start - 2] ?? '');
    if (!(isKeyChar(code) || bracket || (code === 93 && text[start] === '['))) break;
    if (isAlnum(code) && startsWord(text, start)) break;
    start--;
  }
  return start;
}

function endOfKey(text: string, anchorEnd: number, limit: number): number {
  let end = isKeyChar(text.charCodeAt(anchorEnd - 1)) ? anchorEnd : anchorEnd - 1;
  while (end < limit && isKeyChar(text.charCodeAt(end))) end++;
  return end;
}

/**
 * Makes the detector for the default preset's keys, and those that contain one of `anchors`. `root` gives the tree of
 * keys, if every key that a user's rule names has one of those.
 */
export function labels(anchors: readonly string[], root?: () => KeyNode): Detector {
  const named = new Set(anchors);
  return {
    get anchors() {
      return [...new Set([...named, ...keyAnchors()])];
    },
    dismisses(text, start, anchorEnd, anchor) {
      const end = endOfKey(text, anchorEnd, anchorEnd + MAX_KEY);
      if (end === anchorEnd + MAX_KEY) return false;
      if (isPamTag(text, end)) return true;
      const sign = text[end];
      const joins = sign === '=' || sign === ':' || (sign !== undefined && endOf(MAY_JOIN, text, end) >= 0);
      // A quoted key may be JSON's, which has more to it than keys.
      if (joins && (root === undefined || anchor < named.size || !' =:'.includes(sign))) return false;
      // An option or an element needs nothing after it.
      const first = startOfKey(text, start);
      if (text[first] === '-' || text[first - 1] === '<' || text[first - 1] === ':') return false;
      if (!joins || root === undefined) return true;
      return takesNoValue(root(), text.slice(first, end), sign === ' ' && endOf(NOT_SPOKEN, text, end) < 0);
    },
    find(scan, start, anchorEnd) {
      const { text } = scan;
      const end = endOfKey(text, anchorEnd, text.length);
      return Math.max(end, readLabel(scan, { start: startOfKey(text, start), end }));
    },
  };
}

/** For rules whose keys have no fixed part to anchor on: tries whatever stands before a separator. */
export const anyLabel: Detector = {
  anchors: ['=', ':', '>'],
  find(scan, anchor, anchorEnd) {
    const { text } = scan;
    let end = anchor;
    while (anchor - end < 8 && /[ "'\\\])]/.test(text[end - 1] ?? '')) end--;
    const start = startOfKey(text, end);
    return start === end ? anchorEnd : Math.max(anchorEnd, readLabel(scan, { start, end }));
  },
};
