import { KnownValues } from '../find/known-values.ts';
import type { CompiledRule, Finding } from '../rules/rule.ts';
import { fieldAt } from '../values/convert.ts';

// With more than this to compare, scanning again costs less than finding out whether it is needed.
const FEW = 8;

/** Something that a record's first reading left in place. The last form is a text and the ranges that went from it. */
export type Seen = string | number | Record<string, unknown> | [text: string, replaced: readonly Finding[]];

/** A value that a reading has hidden. */
export interface Learnt {
  readonly text: string;
  /** Its start is enough to look for, as a repeat may have been cut short. */
  readonly head: string;
  readonly rule: CompiledRule;
}

/** Adds to a list. Few records have a repeat, so `KnownValues` are made of it only for those. */
export function withLearnt(list: Learnt[] | undefined, text: string, rule: CompiledRule): Learnt[] {
  const learnt = { text, head: text.slice(0, 12), rule };
  if (list === undefined) return [learnt];
  for (let i = 0; i < list.length && i < FEW; i++) if (list[i].text === text && list[i].rule === rule) return list;
  list.push(learnt);
  return list;
}

/** Whether a value may be in `text`, outside the ranges that were replaced. */
function isOutside(replaced: readonly Finding[], text: string, { head, text: { length } }: Learnt): boolean {
  for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
    const reach = Math.min(at + length, text.length);
    const cover = replaced.length > FEW ? undefined : replaced.find(({ start, end }) => start <= at && reach <= end);
    if (cover === undefined) return true;
    at = Math.max(at, cover.end - length);
  }
  return false;
}

function holdsAny(text: unknown, list: readonly Learnt[]): boolean {
  if (typeof text !== 'string') return false;
  for (const { head } of list) if (text.length >= head.length && text.includes(head)) return true;
  return false;
}

function isLeftIn(seen: readonly Seen[], list: readonly Learnt[]): boolean {
  for (const item of seen) {
    if (typeof item !== 'object') {
      if (holdsAny(String(item), list)) return true;
    } else if (Array.isArray(item)) {
      for (const learnt of list) if (isOutside(item[1], item[0], learnt)) return true;
    } else for (const key in item) if (holdsAny(key, list) || holdsAny(fieldAt(item, key), list)) return true;
  }
  return false;
}

/**
 * `{ password: 'tulip9Harbor' }` also hides `tulip9Harbor` in the message, which may have been read already. This gives
 * the values that a record hid if one is left in it, so that it must be read again.
 */
export function repeatsIn(seen: readonly Seen[], list: readonly Learnt[]): KnownValues | undefined {
  if (list.length <= FEW && !isLeftIn(seen, list)) return undefined;
  const values = new KnownValues();
  for (const { text, rule } of list) values.add(text, { rule, learnt: true });
  return values;
}
