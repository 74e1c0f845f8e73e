import { wordSet, wordsOf } from '../base/words.ts';

/**
 * What a label says of the number that it names. A checksum passes one number in ten by chance, so the label
 * decides: `reference` is never a card, and `measure` is one only at the usual lengths.
 */
export type NumberLabel = 'card' | 'reference' | 'measure';

const CARD = wordSet('card cards cc pan creditcard visa mastercard amex maestro');
const REFERENCE = wordSet('trace traceid span spanid order orderid invoice tracking imei iccid sku serial snowflake');
// These name a reference only with a suffix, as in `request_id`.
const SUBJECT = wordSet('parent shipment transaction txn tx request req correlation ticket');
const SUFFIX = wordSet('id ids number no num ref reference');
const MEASURE = wordSet(`
  id ids uid guid uuid time timestamp ts nanos nano ns us ms micros duration elapsed size bytes length offset count
  total seq sequence hash checksum crc seed version block blk inode lsn cursor nonce epoch memory limit`);

/** Letters among digits, as in `b45cc`, spell a word only by chance. */
export function withoutRandomIds(text: string): string {
  if (!/\d[A-Za-z]/.test(text)) return text;
  return text.replace(/[A-Za-z\d]+/g, (word) => (/\d[a-z]|\d.*[A-Za-z]\d|\d[A-Z]{2}/.test(word) ? '0' : word));
}

/** Whether a key is an id's, as `batch_id` and `userId` are, and not a card's. */
export function namesId(key: string): boolean {
  if (!/id/i.test(key)) return false;
  const [last, ...others] = wordsOf(key.slice(-48)).reverse();
  return /^(?:id|u?uid|guid)s?$/.test(last ?? '') && !CARD.has(others[0]);
}

/** Reads a key, or the text just before a number. */
export function numberLabelOf(label: string): NumberLabel | undefined {
  const words = wordsOf(withoutRandomIds(label.slice(-48))).slice(-3);
  const last = words.at(-1) ?? '';
  const subject = SUFFIX.has(last) ? (words.at(-2) ?? '') : last;
  if (CARD.has(subject) && !last.startsWith('id')) return 'card';
  if (REFERENCE.has(subject) || (SUBJECT.has(subject) && subject !== last)) return 'reference';
  return MEASURE.has(last) ? 'measure' : undefined;
}
