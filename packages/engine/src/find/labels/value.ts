// Reads the value that follows a key in text, and reports it.
import { before, endOf, isAlnum, matchAt } from '../../base/chars.ts';
import type { KeyNode } from '../../decide/node.ts';
import { isRemark } from '../../decide/remarks.ts';
import type { Encode } from '../../rules/rule.ts';
import { unescaped } from '../escapes.ts';
import type { Scan } from '../scan.ts';
import { lastArgumentEnd, valueAfterDeclaration } from './declarations.ts';
import { bracketedEnd, quotedAt, unquotedEnd, type Range, type Surroundings } from './extent.ts';
import { cacheKeyLength, isTestResult } from './look-alikes.ts';
import { isHarmless, isPlaceholder, isProse } from './prose.ts';
import { inUrl, isInQuery } from './query.ts';
import { isCode, literalIn } from './source.ts';
import { variableEnd } from './variables.ts';

/** A key in text, and how it is joined to its value. `listed` takes only a quoted value; `spoken` is a space or "is". */
export interface Label {
  readonly key: Range;
  readonly joint: 'assigned' | 'colon' | 'listed' | 'flag' | 'spoken';
  /** Where the value starts. */
  readonly at: number;
  /** The quote that closes the key, with its backslashes. */
  readonly quote?: string;
}

// Whether text is a value is judged on this much of it, so that refusing it costs a bounded amount.
const HEAD = 64;

// The second half of a name: a package's architecture, an image's tag, a permission.
const QUALIFIER =
  /^(?:all|any|amd64|arm64|armhf|i386|latest|v?\d+\.\d+\.\d+|read|write|list|create|update|delete|chauthtok)(?!\w)/;

// Python's `auth=('user', 'password')`, as far as the password.
const USER_IN_TUPLE = /(?:\w{0,20}Auth)?\(\\*["'][^"'\n]{0,128}["'], ?(?=\\*["'])/y;
// In YAML, a value or a list of them can stand alone on the lines under its key.
const NEXT_LINE =
  /\r?\n(?:[ \t]{0,64}- |[ \t]{1,64})(?=["'][^\n]{1,4096}(?<!:)\r?(?:\n|$)|[^\s)\]}<#]\S{0,4096}(?<!:)\r?(?:\n|$))/y;

// A function, another table's column, or a keyword.
const SQL_EXPRESSION = /^(?:[a-z_]+\(|(?:[a-z_]+\d?\.[a-z_]+|default)(?=$|[\s,;)])|\\*["`]\w+\\*["`]\.\\*["`])/i;

const isNamed = (node: KeyNode): boolean => node.rules.some((rule) => rule.keyed);
const hasRule = (node: KeyNode): boolean => node.sensitivity !== undefined || isNamed(node);
const maySpeak = ({ sensitivity }: KeyNode): boolean =>
  sensitivity?.category.spoken !== undefined && !sensitivity.doubtful && sensitivity.fits === undefined;
const unchanged: Encode = (replacement) => replacement;

/** The node for a key, if that may be cached. Any other key might be a secret that happens to stand before a colon. */
function cachedIn(parent: KeyNode, key: string): KeyNode | undefined {
  let node = parent.cachedAfter(undefined, key);
  if (node === undefined && /^[A-Za-z_. -]{1,40}$/.test(key)) parent.remember((node = parent.child(key)));
  return node;
}

/** The node for a key in text, if any rule could name it. */
export function nodeOf(
  scan: Scan,
  { start, end }: Range,
  key: string = scan.text.slice(start, end),
): KeyNode | undefined {
  // A marker can name its rule, as in `[REDACTED:default.key.password]`.
  const { usualMarkers, adopted } = scan.context.policy;
  if (usualMarkers.length + adopted > 1 && scan.isInMarker(start, end)) return undefined;
  const parent = scan.node.embedded;
  const node = cachedIn(parent, key) ?? parent.child(key);
  return hasRule(node) ? node : undefined;
}

/** Whether it is quick to tell that `key` takes no value in a text at `root`, or none that is `spoken`. */
export function takesNoValue(root: KeyNode, key: string, spoken: boolean): boolean {
  const node = cachedIn(root.embedded, key);
  return node !== undefined && (!hasRule(node) || (spoken && !maySpeak(node)));
}

/** Returns the end of the range. One that no rule takes is scanned on its own, as the search goes on after it. */
export function reportRange(scan: Scan, node: KeyNode, { start, end }: Range, encode?: Encode, value?: string): number {
  const text = scan.text.slice(start, end);
  if (text !== '' && !scan.reportValue(start, end, node, value ?? text, encode)) {
    scan.scanView({ text, offsets: start, encode: unchanged }, node.ranged.length > 0 ? node : scan.node);
  }
  return end;
}

function surroundingsOf(scan: Scan, { key, joint, at }: Label): Surroundings {
  const { text } = scan;
  if (joint === 'assigned') {
    if (isInQuery(scan, key.start)) return 'query';
    return key.start === 0 || /; ?$/.test(before(text, key.start, 2)) ? 'connection-string' : 'text';
  }
  // util.inspect prints a text of several lines as one string for each, joined by `+`.
  if (joint === 'colon' && /["'`] \+\n *["'`][ -]*$/.test(before(text, key.start, 48))) return 'printed-line';
  // A comma at the end of the line marks a printed object rather than a header or YAML.
  if (joint !== 'colon' || endOf(/[^\r\n]{0,64},\r?\n/y, text, at) >= 0) return 'text';
  if (key.start === 0) return endOf(/[^\n]{0,512}\r\n|[|>][+-]?\n/y, text, at) >= 0 ? 'line' : 'text';
  return /\n[ \t>-]*$/.test(before(text, key.start, 24)) ? 'line' : 'text';
}

function readQuoted(scan: Scan, node: KeyNode, at: number): number {
  const range = quotedAt(scan.text, at);
  if (range === undefined) return -1;
  // With its escapes undone, a value has the same pseudonym as elsewhere, and its repeats are found.
  const value = scan.text.slice(range.start, range.end).replace(/\\(["'\\])/g, '$1');
  return reportRange(scan, node, range, undefined, value);
}

function readUnquoted(scan: Scan, node: KeyNode, label: Label, head: string): number {
  const { text } = scan;
  const { key, joint, at, quote } = label;
  const sensitivity = isNamed(node) ? undefined : node.sensitivity;
  if (sensitivity !== undefined) {
    // In a cache key, what comes before `:session:` matters too, and the `session-id` detector reads that.
    if (/^:session:\w/.test(text.slice(key.start - 1, at + 1))) return -1;
    const { name } = sensitivity.category;
    const password = name === 'authorization' ? endOf(USER_IN_TUPLE, text, at) : -1;
    if (password >= 0) return readQuoted(scan, nodeOf(scan, key, 'password') as KeyNode, password);
    if (isCode(text, key.start, head, joint === 'assigned' && text[key.end] === ' ')) {
      const literal = literalIn(text, at);
      return literal < 0 ? -1 : readQuoted(scan, node, literal);
    }
    if (isHarmless(head, sensitivity) || isTestResult(text, key, head)) return -1;
    if (joint === 'colon' && at === key.end + 1) {
      const kept = cacheKeyLength(head, name);
      if (kept === Infinity || QUALIFIER.test(head)) return -1;
      if (kept > 0) return reportRange(scan, node, { start: at + kept, end: unquotedEnd(text, at, 'word', 'text') });
    }
    const mayBeProse = joint === 'colon' && (quote === undefined || quote === '`') && text[at] !== '{';
    if (mayBeProse && isProse(head, sensitivity, before(text, key.start, 64))) return -1;
  }

  const entryEnd = joint === 'assigned' ? variableEnd(scan, key, at) : -1;
  if (entryEnd >= 0) return reportRange(scan, node, { start: at, end: entryEnd });
  const around = surroundingsOf(scan, label);
  if (around === 'query') {
    const end = unquotedEnd(text, at, 'word', around);
    return reportRange(scan, node, { start: at, end }, inUrl(scan), unescaped(text.slice(at, end)));
  }
  const argument = lastArgumentEnd(text, at);
  if (argument >= 0) return reportRange(scan, node, { start: at, end: argument });
  let end = bracketedEnd(text, at);
  // PostgreSQL writes `Key (email)=(…)`.
  if (end > 0 && text[key.start - 1] === '(' && text[at] === '(' && text[end - 1] === ')') {
    return reportRange(scan, node, { start: at + 1, end: end - 1 });
  }
  const extent = node.sensitivity?.category.extent ?? 'word';
  end = end < 0 ? unquotedEnd(text, at, extent, around) : unquotedEnd(text, end, 'word', 'text');
  if (joint === 'spoken' && text[end - 1] === '.') end--;
  // After a quoted key the text may be JSON that is escaped or broken, and a marker there needs quotes too.
  const encode: Encode | undefined = quote && joint === 'colon' ? (marker) => quote + marker + quote : undefined;
  return reportRange(scan, node, { start: at, end }, encode);
}

/** With only a space before it, a value must look the part. */
function isSpoken(node: KeyNode, head: string, quoted: boolean): boolean {
  const category = maySpeak(node) ? node.sensitivity?.category : undefined;
  return (quoted && category?.name === 'password') || category?.spoken?.test(head) === true;
}

function markerEnd({ text, context }: Scan, at: number): number {
  for (const marker of context.policy.markers)
    if (marker !== '' && text.startsWith(marker, at)) return at + marker.length;
  return -1;
}

function readLinesUnder(scan: Scan, label: Label): number {
  const { text } = scan;
  const gap = matchAt(NEXT_LINE, text, label.at)?.[0];
  if (gap === undefined || !/(?:^|\n)[ \t-]*$/.test(before(text, label.key.start, 64))) return -1;
  let end = readValue(scan, { ...label, at: label.at + gap.length });
  while (end >= 0 && gap.endsWith('- ')) {
    const lineEnd = endOf(/["']?/y, text, end);
    const next =
      matchAt(NEXT_LINE, text, lineEnd)?.[0] === gap ? readValue(scan, { ...label, at: lineEnd + gap.length }) : -1;
    if (next <= end) break;
    end = next;
  }
  return end;
}

/** Returns how far the label's value goes, or -1 if it has none. */
export function readValue(scan: Scan, label: Label): number {
  const { text } = scan;
  const { key, joint, at, quote } = label;
  const node = at < text.length ? nodeOf(scan, key) : undefined;
  if (node === undefined) return -1;
  if (joint === 'colon' && (text[at] === '\n' || text[at] === '\r')) return readLinesUnder(scan, label);
  const valueAt = joint === 'colon' && !isNamed(node) ? valueAfterDeclaration(text, key, at) : at;
  if (valueAt !== at) return valueAt < 0 ? -1 : readValue(scan, { ...label, joint: 'assigned', at: valueAt });
  const head = text.slice(at, at + HEAD);
  // A quote in this excerpt is never closed, and `json-excerpt.ts` knows where it ends.
  if (quote && /"(?:\.{3})? is not valid JSON/.test(head) && /token \\*'/.test(before(text, key.start, HEAD)))
    return -1;
  if (joint === 'assigned' && at < scan.statementEnd && SQL_EXPRESSION.test(head)) return -1;
  const opening = /^(?:[bur]?\\*["'`]|&quot;)/.exec(head)?.[0].length ?? 0;
  const marked = markerEnd(scan, at + opening);
  if (marked >= 0 && (opening > 0 ? text[marked] === head[opening - 1] : !isAlnum(text.charCodeAt(marked))))
    return marked;
  if (joint === 'spoken' && !isSpoken(node, head.slice(opening), opening > 0)) return -1;
  if (opening === 0) {
    const isValue = joint !== 'listed' && !/^\s/.test(head) && !isPlaceholder(head, node.key);
    return isValue ? readUnquoted(scan, node, label, head) : -1;
  }
  // A lone quote with a gap after it closes the string around the key, as in `prompt("Password: ")`.
  const closes = /^\\*["'][)\]},;]*(?:$|\s)/.test(head) && !head.slice(opening).includes(head[opening - 1]);
  if (closes && quote === undefined) return -1;
  // Joi starts a reason with the field's name in quotes: `password: "password" is required`.
  const isReason = joint === 'colon' && head.startsWith(node.key, opening) && !isNamed(node) && isRemark(head);
  return isReason ? -1 : readQuoted(scan, node, at);
}
