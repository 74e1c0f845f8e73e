import { before, endOf, matchAt, startsWord } from '../../base/chars.ts';
import { WORD_START } from '../automaton.ts';
import type { Detector, Scan } from '../scan.ts';
import { isUnderId, labelAt } from './label-at.ts';

const NUMBER = String.raw`\+?(?:\(\+?\d{1,5}\)|\d{1,15})(?:[ .\u00a0-]?\(\d{1,5}\)|(?:[ ./\u00a0-]|(?<=\)))\d{1,12}(?![\d:]|(?!x)[A-Za-z])){0,7}`;
const EXTENSION = String.raw`(?: ?(?:x|ext\.? ?)\d{1,6})?(?![\w@%]|[.:,-]\d)`;
const HERE = new RegExp(`(${NUMBER})${EXTENSION}`, 'y');
const AHEAD = new RegExp(String.raw`(s?(?![a-z])[^\d+=/]{0,40}?)(?<![\w.#$-])((${NUMBER})${EXTENSION})`, 'iy');
const BEHIND = new RegExp(String.raw`(?<![\w.:/+-])((${NUMBER})${EXTENSION})[ (-]{1,3}$`);
// The least that an international number has. A time zone, such as `+0000`, has less.
const EIGHT_DIGITS = /\+[1-9](?:\D{0,3}\d){7}/y;
const DIGITS_AHEAD = /[^\d+=/]{0,42}\+?\(?\+?\d(?:\D{0,3}\d){6}/y;
const DIGITS_BEHIND = /(?<=(?:\d\D{0,6}){6}\d\)?[ (-]{1,3})/y;
const NORTH_AMERICAN = /\([2-9]\d\d\) ?\d{3}[-. ]\d{4}(?!\d)/y;
const JAPANESE_MOBILE = /(?<![\w.]-|\d\.)0[6-9]0-\d{4}-\d{4}(?!\w|[-.]\w)/y;
// Dates, IP addresses, decimals, versions and lists of small numbers.
const NOT_A_PHONE =
  /^(?:\d{4}([-./])\d\d?\1\d\d?(?: |$)|\d\d?([-./])\d\d?\2\d{4}(?: |$)|\d{1,3}(?:\.\d{1,3}){3}$|\d+\.\d+$|(?:\d+\.)+\d(?:\.|$)|(?:\d+ )+\d(?: |$))/;

// After these a run of digits is enough. The weak words are common in logs, so the number must also be in groups.
const STRONG = [
  'phone',
  ...['tel', 'mobile', 'cell', 'fax', 'whatsapp', 'sms', 'msisdn', 'telefon'].map((word) => WORD_START + word),
];
const WEAK = [
  'call',
  'called',
  'calling',
  'contact',
  'reach',
  'reached',
  'dial',
  'text',
  'texted',
  'ring',
  'messages',
  'answering',
  'office',
  'desk',
  'hotline',
  'my number',
];
// A first group and what may follow it. These leave out most time zones, such as `+00:00` and `+0000]`.
const INTERNATIONAL = [
  '+00000',
  ...['+0', '+00', '+000', '+0000'].flatMap((group) => [...' ./-()\u00a0'].map((gap) => group + gap)),
];
// The indexes at which the other kinds of anchor begin.
const IN_BRACKETS = INTERNATIONAL.length;
const JAPANESE = IN_BRACKETS + 1;
const WORDS = JAPANESE + 1;
const ANCHORS = [
  ...INTERNATIONAL,
  '(000)',
  `${WORD_START}000-0000-0000`,
  ...STRONG,
  ...WEAK.map((word) => `${WORD_START}${word} `),
  '\bdesk:',
  '\boffice:',
  '\bcontact:',
  '\boffice\n',
];

const digitCount = (number: string): number => number.replace(/\D/g, '').length;

function isInternational(number: string): boolean {
  const digits = digitCount(number.replace('(0)', ''));
  if (digits < 8 || digits > 15 || number[1] === '0') return false;
  // Without groups it could be a signed count, and with one dot a coordinate.
  if (/^\+\d+$/.test(number)) return digits >= (number[1] === '1' ? 11 : 10) && (number[1] !== '1' || digits === 11);
  return !/^\+\d+\.\d+(?:[ /-]|$)/.test(number) || /^\+1\.\d{10}$/.test(number);
}

function isNational(number: string, strong: boolean): boolean {
  const digits = digitCount(number);
  if (digits < 7 || digits > 15 || NOT_A_PHONE.test(number)) return false;
  // Ten or thirteen digits from 15 to 19 on are a time since 1970.
  return /\D/.test(number) || (strong && digits <= 12 && !/^1[5-9]\d{8}$/.test(number));
}

function besideWord(scan: Scan, start: number, end: number, strong: boolean): number {
  const { text } = scan;
  const trailing = endOf(DIGITS_BEHIND, text, start) >= 0 ? BEHIND.exec(before(text, start, 32)) : null;
  if (trailing !== null && isNational(trailing[2], false)) {
    scan.report(start - trailing[0].length, start - trailing[0].length + trailing[1].length);
  }
  const from = /\w/.test(text[end - 1]) ? end : end - 1;
  const match = matchAt(AHEAD, text, from);
  // `phone_id 1234567` and "call took 1 234 567" speak of something else.
  if (match === null || /^[_.-]\w|id\b|order|took|version|build|port|code/i.test(match[1])) return end;
  const number = from + match[1].length;
  return isNational(match[3], strong && match[1].length < 24) ? scan.report(number, number + match[2].length) : end;
}

/** Phone numbers in international form, as `(415) 555-0132` or `090-1234-5678`, or beside a word such as "phone". */
export const phone: Detector = {
  preset: 'default',
  anchors: ANCHORS,
  dismisses(text, start, end, anchor) {
    if (anchor < WORDS) return anchor < IN_BRACKETS && endOf(EIGHT_DIGITS, text, start) < 0;
    return endOf(DIGITS_AHEAD, text, end) < 0 && (start < 8 || endOf(DIGITS_BEHIND, text, start) < 0);
  },
  find(scan, start, end, anchor) {
    const { text } = scan;
    if (anchor >= WORDS) return besideWord(scan, start, end, anchor < WORDS + STRONG.length);
    if (anchor === JAPANESE) {
      const isPhone = endOf(JAPANESE_MOBILE, text, start) >= 0 && labelAt(scan, start) !== 'reference';
      return isPhone && !isUnderId(scan, start) ? scan.report(start, end) : end;
    }
    const hasPlus = anchor < IN_BRACKETS;
    if (!startsWord(text, start) || (!hasPlus && endOf(NORTH_AMERICAN, text, start) < 0)) return end;
    const from = hasPlus && text[start - 1] === '(' && endOf(/\+\d{1,3}\)/y, text, start) >= 0 ? start - 1 : start;
    const match = matchAt(HERE, text, from);
    if (match === null) return end;
    let number = match[1];
    // Another number may follow after a space.
    while (digitCount(number) > 15 && number.includes(' ')) number = number.slice(0, number.lastIndexOf(' '));
    if (hasPlus && !isInternational(number.replace(/^\(/, ''))) return end;
    return scan.report(from, from + (number === match[1] ? match[0] : number).length);
  },
};
