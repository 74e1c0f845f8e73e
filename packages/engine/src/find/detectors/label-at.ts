import { before } from '../../base/chars.ts';
import { namesId, numberLabelOf, withoutRandomIds, type NumberLabel } from '../../decide/number-label.ts';
import type { Scan } from '../scan.ts';

/** What the words before a number say of it or, if it begins its text, what its key says. */
export function labelAt({ text, node }: Scan, start: number): NumberLabel | undefined {
  return start === 0 ? node.numberLabel : numberLabelOf(before(text, start, 48));
}

/** Whether `words` occur in the key, or within `reach` characters before a position. */
export function isAfter({ text, node }: Scan, start: number, words: RegExp, reach: number): boolean {
  return words.test(withoutRandomIds(before(text, start, reach))) || words.test(node.key);
}

// A key, and then what may come before a number in its value: earlier items of a list, a prefix, earlier groups.
const KEY_BEFORE =
  /(?<![\w.-])([\w.-]+)[\\"'\]]* ?(?:=>|[=:>]) ?[\\"'[ ]*(?:[\d-]+[\\"']*, ?[\\"']*)*(?:[\w./-]*|[\d ]*)$/;

/** Whether a number is in the value of an id's key, be that the key of its text or one written in the text. */
export function isUnderId({ text, node }: Scan, start: number): boolean {
  const lead = before(text, start, 128);
  const key = /id/i.test(lead) ? KEY_BEFORE.exec(lead)?.[1] : undefined;
  if (key !== undefined && namesId(key)) return true;
  if (!namesId(node.key) || !/^(?:[\w.:/|#-]*|[\d ,]*)$/.test(lead)) return false;
  // In `card: { id }` the key above says whose id it is.
  return namesId(node.path) || !node.path.endsWith(node.key);
}
