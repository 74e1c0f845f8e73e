// Tells a text or a number that needs no scan, for both the quick pass and the full one.
import type { KeyNode } from '../decide/node.ts';
import { SHORTEST_KNOWN } from '../find/known-values.ts';
import type { Known } from './known.ts';
import type { WalkPolicy } from './policy.ts';

// A number of fewer digits is never searched. Below the second, it is as likely a count or a time as a card.
export const LEAST_SEARCHED: number = 10 ** (SHORTEST_KNOWN - 1);
export const LEAST_DETECTED = 1e14;

// A longer text goes straight to the full scan, so that it is never read twice.
const SHORT = 1024;

/** Most texts are short and clean, and telling that needs none of a record's state. */
export const isClean = ({ limits, scanner }: WalkPolicy, text: string): boolean =>
  text.length <= SHORT && text.length <= limits.maxStringLength && scanner.clears(text);

/** As `isClean`, for a text of a record, which may be one that has come before. */
export function isKnownClean(policy: WalkPolicy, known: Known | undefined, text: string, node: KeyNode): boolean {
  if (!node.usual || known?.mayBeIn(text)) return false;
  if (policy.clean.has(text, node)) return true;
  if (!isClean(policy, text)) return false;
  policy.clean.offer(text);
  return true;
}

/** Whether a number is long enough for a detector, a user's rule or a known value to match it. */
export function needsScan(policy: WalkPolicy, known: Known | undefined, value: number): boolean {
  if (Math.abs(value) < LEAST_SEARCHED || !Number.isInteger(value)) return false;
  return value >= LEAST_DETECTED || policy.firstRanged < Infinity || known?.mayBeIn(String(value)) === true;
}
