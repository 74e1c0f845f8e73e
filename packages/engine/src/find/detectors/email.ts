import { before, endOf, isAlnum, startsWord } from '../../base/chars.ts';
import { wordSet } from '../../base/words.ts';
import type { Detector } from '../scan.ts';

// `logo@2x.png`, `getty@tty1.service` and `run@app.js:3:7` have the form of an address. None of these is a real domain.
const FILE_ENDINGS = wordSet(`
  js mjs cjs jsx ts tsx json css scss html vue wasm png jpg jpeg gif svg webp avif ico tgz gz jar yaml yml txt log
  patch node service socket timer mount slice scope target device`);

// Built on first use: a literal with Unicode properties costs milliseconds when the module is parsed.
let letter: RegExp | undefined;
const isUnicodeLetter = (char: string): boolean => (letter ??= new RegExp('[\\p{L}\\p{M}\\p{N}]', 'u')).test(char);
// Most addresses, which the general reading would take five times as long to accept.
const COMMON_DOMAIN =
  /[a-z][a-z\d-]{0,62}\.(?:com|org|net|edu|gov|io|de|fr)(?![\w\u00c0-\u052f-]|\.[\w\u00c0-\u052f-])/y;
// An annotation, a mention and Java's `Request@26408511` have less.
const LEAST = /(?<=[\w.+'\u0080-\uffff-])@[\w\u00c0-\u052f-]{1,255}\./y;
const SSH_DOMAIN = /@(?:openssh\.com|libssh\.org)/y;
const DOMAIN = /[\w.\u00c0-\u052f-]{1,255}/y;
// Scripts from here on may be written without spaces, so they join an address only if it is all in them.
const UNSPACED = 0x530;

function startOfLocalPart(text: string, at: number): number {
  const unspaced = text.charCodeAt(at - 1) >= UNSPACED;
  let start = at;
  for (; start > 0; start--) {
    const code = text.charCodeAt(start - 1);
    if (isAlnum(code)) {
      if (start < at && startsWord(text, start)) break;
    } else if (code > 127) {
      if ((code >= UNSPACED && !unspaced) || !isUnicodeLetter(text[start - 1])) break;
    } else if (!"._+-'".includes(text[start - 1])) break;
  }
  // The digits of `%20` belong to the escape.
  if (text[start - 1] === '%' && at - start > 2 && endOf(/[2-7][\dA-F]/iy, text, start) >= 0) start += 2;
  while (start < at && ".+-'".includes(text[start])) start++;
  return start;
}

/** The length of the domain name at `start`, or 0. */
function domainLength(text: string, start: number): number {
  const common = endOf(COMMON_DOMAIN, text, start);
  if (common >= 0) return common - start;
  const end = endOf(DOMAIN, text, start);
  if (end < 0) return 0;
  const run = text.slice(start, end);
  const cut = end === text.length;
  // A package's version.
  if (/^v?\d+\.\d+\.\d|^\d+\.(?:\d+|x)\b/.test(run)) return 0;
  const labels = run.split('.');
  const gap = labels.indexOf('');
  if (gap >= 0) labels.length = gap;
  for (; labels.length > 1; labels.pop()) {
    const last = labels.at(-1) as string;
    const ending = /^(?:xn--[a-z\d-]+|[^\d_-]+)/i.exec(last)?.[0] ?? '';
    if (FILE_ENDINGS.has(ending.toLowerCase()) && labels.length === 2) return 0;
    if (ending.length >= (cut ? 1 : 2) && !/^\d/.test(last.slice(ending.length))) {
      return labels.join('.').length - last.length + ending.length;
    }
  }
  return 0;
}

/** SSH algorithms and the ids of mail messages have the form of an address. */
function isName(text: string, start: number, at: number, end: number): boolean {
  if (text[start - 1] === '<' && /message-id[=:] ?<$/i.test(before(text, start, 13))) return true;
  return end - at <= 12 && endOf(SSH_DOMAIN, text, at) === end && text.slice(start, at).includes('-');
}

export const email: Detector = {
  preset: 'default',
  anchors: ['@'],
  dismisses: (text, at) => endOf(LEAST, text, at) < 0,
  find(scan, at, domainStart) {
    const { text } = scan;
    const length = at === scan.userInfoEnd ? 0 : domainLength(text, domainStart);
    const start = length === 0 ? at : startOfLocalPart(text, at);
    if (start === at) return domainStart;
    const end = domainStart + length;
    const isGitRemote = text[end] === ':' && at - start === 3 && text.startsWith('git', start);
    return isGitRemote || isName(text, start, at, end) ? end : scan.report(start, end);
  },
};
