import { before, endOf, isAlnum, isDigit, isLetter, startsWord } from '../../base/chars.ts';
import type { Detector, Scan } from '../scan.ts';
import { luhn } from '../../base/checksums.ts';
import { isAfter, isUnderId, labelAt } from './label-at.ts';

// Each network's prefixes, at the lengths that it issues.
const USUAL =
  /^(?:(?:4|5[0-8]|6|35|2(?:22[1-9]|2[3-9]|[3-6]|7[01]|720|20[0-5])|8[12]|8600|9792|9860)\d*(?<=^\d{16})|3[47]\d{13}|3(?:0[0-59]|[689]\d)\d{11})$/;
const UNUSUAL =
  /^(?:4\d{12}|4\d{18}|(?:5018|5020|5038|5[6-8]\d\d|6304|6390|6759|676[1-3]|0604)\d{8,15}|(?:2131|1800)\d{11}|(?:3[05689]|6[0-7]|81|50)\d{14,17}|220[0-5]\d{13,15})$/;
const CARD_WORD = /card|\bcc\b|\bpan\b|visa|amex|maestro|tarjeta|carte\b|karte/i;

const SEPARATORS = ' -.+\u00a0\u202f\u2011\u2013';
// A span id in a `traceparent`, B3 or Jaeger header.
const AFTER_TRACE_ID = /(?<=[\da-f]{16}[-:/])(?<!\d{16}.)|(?<=\d{32}[-:/])/y;
const DIGITS = /\d*/y;
const MOST_DIGITS = 19;

/** Whether the digits are part of something longer: a word, a decimal, a block id such as `blk_-123`. */
function isEmbedded(text: string, start: number, end: number): boolean {
  const [previous, next] = [text[start - 1], text[end]];
  if (!startsWord(text, start) || isAlnum(text.charCodeAt(end))) return true;
  if (endOf(AFTER_TRACE_ID, text, start) >= 0) return true;
  if (previous === '.' && isDigit(text.charCodeAt(start - 2))) return true;
  return (next === '.' && isDigit(text.charCodeAt(end + 1))) || (previous === '-' && text[start - 2] === '_');
}

function mayBeCard(text: string, start: number, end: number): boolean {
  // Times since 1970 start with 1, and are by far the most common long numbers. Such cards have 15 digits.
  if (end - start < 12 || end - start > MOST_DIGITS || (text[start] === '1' && end - start !== 15)) return false;
  return luhn(text.slice(start, end));
}

function isPlainCard(scan: Scan, start: number, end: number): boolean {
  const { text } = scan;
  if (!mayBeCard(text, start, end)) return false;
  const digits = text.slice(start, end);
  if (/^0+$/.test(digits)) return false;
  const label = labelAt(scan, start);
  if (label === 'card') {
    // `cc` is also how a hexadecimal id can start.
    const mayBeHex = /cc$/i.test(before(text, start, 2)) && (isAlnum(text.charCodeAt(end)) || !USUAL.test(digits));
    return !mayBeHex && (!isDigit(text.charCodeAt(end + 1)) || text[end] !== '.');
  }
  if (label === 'reference' || isUnderId(scan, start) || isEmbedded(text, start, end)) return false;
  if (USUAL.test(digits)) return text[start - 1] !== '_' || label === undefined;
  // After a hyphen it is a negative number or the end of a UUID.
  if (label === 'measure' || text[start - 1] === '-' || text[start - 1] === '_') return false;
  return UNUSUAL.test(digits) || isAfter(scan, start, CARD_WORD, 32);
}

const USUAL_LAYOUT = /\d{4}(\D)(?:\d{4}\1\d{4}\1\d{4}|\d{6}\1\d{4,5})(?![A-Za-z\d]|-[\da-fA-F]{12}\b)/y;
// All of a run of groups, and not part of a longer hyphenated name.
const ANY_LAYOUT = /(?<!-)\d{4}(\D)(?<!\d\1.{5})(?:\d{4,6}\1)(?:\d{3,6}\1){0,3}\d{1,8}(?![A-Za-z\d-]|\1\d)/y;

/** The end of a card number written in groups from `start`, or -1. */
function groupedEnd(scan: Scan, start: number): number {
  const { text } = scan;
  if (!SEPARATORS.includes(text[start + 4]) || !startsWord(text, start)) return -1;
  const usual = endOf(USUAL_LAYOUT, text, start);
  // Only more digits could make a longer number of a usual one.
  const whole = usual >= 0 && !isDigit(text.charCodeAt(usual + 1)) ? usual : endOf(ANY_LAYOUT, text, start);
  if (whole > usual && isCard(scan, start, digitsIn(text, start, whole))) return whole;
  // The usual layouts count wherever they are, even after a word such as "order".
  if (usual < 0 || !luhn(text.slice(start, usual))) return -1;
  const digits = digitsIn(text, start, usual);
  return USUAL.test(digits) || (usual === whole && isCard(scan, start, digits)) ? usual : -1;
}

function digitsIn(text: string, start: number, end: number): string {
  let digits = '';
  for (let from = start, at = start; at <= end; at++) {
    if (at < end && isDigit(text.charCodeAt(at))) continue;
    digits += text.slice(from, at);
    from = at + 1;
  }
  return digits;
}

function isCard(scan: Scan, start: number, digits: string): boolean {
  if (digits.length < 12 || digits.length > MOST_DIGITS || !luhn(digits)) return false;
  const known = USUAL.test(digits) || UNUSUAL.test(digits);
  return known ? labelAt(scan, start) !== 'reference' : isAfter(scan, start, CARD_WORD, 32);
}

export const card: Detector = {
  preset: 'default',
  anchors: ['000000000000', ...[...' -.+\u00a0'].map((separator) => `0000${separator}0000`)],
  dismisses(text, start, end, index) {
    if (index > 0) {
      // A letter after the second group, as in most UUIDs, or the end of a longer number.
      if (isLetter(text.charCodeAt(end)) || isLetter(text.charCodeAt(end + 1)) || !startsWord(text, start)) return true;
      return endOf(USUAL_LAYOUT, text, start) < 0 && endOf(ANY_LAYOUT, text, start) < 0;
    }
    // The middle of a run of digits, whose start has had its turn.
    if (isDigit(text.charCodeAt(start - 1))) return true;
    while (end - start <= MOST_DIGITS && isDigit(text.charCodeAt(end))) end++;
    return !mayBeCard(text, start, end);
  },
  find(scan, anchor, anchorEnd, index) {
    const { text } = scan;
    if (index > 0) {
      const end = groupedEnd(scan, anchor);
      if (end < 0) return anchorEnd;
      return isUnderId(scan, anchor) && labelAt(scan, anchor) !== 'card' ? end : scan.report(anchor, end);
    }
    const end = endOf(DIGITS, text, anchorEnd);
    let start = anchor;
    while (anchor - start < 20 && isDigit(text.charCodeAt(start - 1))) start--;
    return isPlainCard(scan, start, end) ? scan.report(start, end) : end;
  },
};
