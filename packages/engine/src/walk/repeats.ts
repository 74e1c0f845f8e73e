import type { KnownValues } from '../find/known-values.ts';
import type { Finding } from '../rules/rule.ts';

// With more than this to compare, scanning again costs less than finding out whether it is needed.
const FEW = 8;

/** Something that a record's first reading left in place. The last form is a text and the ranges that went from it. */
export type Seen = string | number | Record<string, unknown> | [text: string, replaced: readonly Finding[]];

/** Whether a value that begins with `head` may be in `text`, outside the ranges that were replaced. */
function isOutside(replaced: readonly Finding[], text: string, head: string, length: number): boolean {
  for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
    const reach = Math.min(at + length, text.length);
    const cover = replaced.length > FEW ? undefined : replaced.find(({ start, end }) => start <= at && reach <= end);
    if (cover === undefined) return true;
    at = Math.max(at, cover.end - length);
  }
  return false;
}

/**
 * `{ password: 'tulip9Harbor' }` also hides `tulip9Harbor` in the message, which may have been read already. This says
 * whether one of the values that a record hid is left in it, so that it must be read again.
 */
export function isLeftIn(seen: readonly Seen[], values: KnownValues): boolean {
  if (values.size > FEW) return true;
  const forms = [...values.forms()];
  // A value's start is enough, as a repeat may have been cut short.
  const heads = forms.map((form) => form.slice(0, 12));
  const holds = (text: unknown): boolean => {
    if (typeof text !== 'string') return false;
    for (const head of heads) if (text.length >= head.length && text.includes(head)) return true;
    return false;
  };
  for (const item of seen) {
    if (typeof item !== 'object') {
      if (holds(String(item))) return true;
    } else if (Array.isArray(item)) {
      if (heads.some((head, index) => isOutside(item[1], item[0], head, forms[index].length))) return true;
    } else for (const key in item) if (holds(key) || holds(item[key])) return true;
  }
  return false;
}
