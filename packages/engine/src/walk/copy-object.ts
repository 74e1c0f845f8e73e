import type { KeyNode } from '../decide/node.ts';
import { labelOf, PAIR_NAMES } from '../decide/pairs.ts';
import type { CompiledRule } from '../rules/rule.ts';
import { adder, assign, fieldAt, put, readField } from '../values/convert.ts';
import type { FieldMark, FieldMarks } from '../values/fields.ts';
import { REMOVED, Renamed, type Visitor } from './visitor.ts';

type Fields = Record<string, unknown>;

// When the record's values are used up, this many fields are still read, so that a large value costs only itself.
const SPARED = 128;

const { hasOwnProperty } = Object.prototype;

function pairLabel(object: Fields, node: KeyNode): KeyNode | undefined {
  const name = PAIR_NAMES.find((key) => Object.hasOwn(object, key));
  return name === undefined ? undefined : labelOf(readField(object, name), node);
}

/** Under deny by default, an object or array with nothing left in it goes too. */
export function isEmptied(node: KeyNode, removed: number, length: number): boolean {
  return removed > 0 && removed === length && node.denied && node.policy.own.unlisted?.[0].action === 'remove';
}

function visitMarked(walk: Visitor, value: unknown, node: KeyNode, mark: FieldMark, rule?: CompiledRule): unknown {
  const { own } = walk.policy;
  if (mark === 'sensitive') return walk.history.hide(own.sensitiveField, node, value);
  return walk.visit(value, node, rule === undefined || rule.preset || rule.action === 'scan' ? own.safeField : rule);
}

/** A plain copy of an object's first fields, each read once. */
function snapshot(object: Fields, count: number): Fields {
  const copy: Fields = {};
  for (const key of Object.keys(object).slice(0, count)) put(copy, key, readField(object, key));
  return copy;
}

/** Makes the object again from its first `count` fields, where some are removed or renamed. */
function rearrange(fields: Fields, count: number, cut: string | undefined): Fields {
  const entries = Object.entries(fields).slice(0, count);
  const copy: Fields = {};
  for (const [key, value] of entries) if (value !== REMOVED && !(value instanceof Renamed)) put(copy, key, value);
  // New names are given last, so that they never displace a key that was there already.
  const add = adder(copy);
  for (const [, value] of entries) if (value instanceof Renamed) add(value.key, value.value);
  if (cut !== undefined) add(cut, cut);
  return copy;
}

/** Visits each field. An object that is safe to read `direct`ly is copied only if a field changes. */
export function copyObject(
  walk: Visitor,
  object: Fields,
  node: KeyNode,
  rule: CompiledRule | undefined,
  marks: FieldMarks | undefined,
  direct: boolean,
): unknown {
  const { policy, texts, history } = walk;
  const fields = direct ? object : snapshot(object, Math.max(walk.budget, SPARED) + 1);
  const simple = rule === undefined && marks === undefined;
  const { known } = texts;
  let copy = direct ? undefined : fields;
  let previous: KeyNode | undefined;
  let cut: string | undefined;
  let count = 0;
  let removed = 0;
  let renamed = false;
  // In this form of loop, V8 reads each field by position and drops the test for own keys.
  for (const key in fields) {
    if (!hasOwnProperty.call(fields, key)) continue;
    if (walk.budget <= 0 && count >= Math.min(SPARED, policy.limits.maxValues)) {
      cut = history.hide(policy.own.limits.maxValues, node);
      break;
    }
    count++;
    const value = fieldAt(fields, key);
    let child = (previous = node.cachedAfter(previous, key) ?? node.child(key));
    let result: unknown;
    const isShaped = child.shapesOf(typeof value === 'object') !== undefined;
    if (simple && child.clean && !child.pairValue && !isShaped && !known?.mayBeIn(key)) {
      // Nearly every field comes this way, and most of those are text.
      if (typeof value === 'string' && child.plain) {
        walk.budget--;
        result = texts.scanField(value, child);
      } else result = walk.visit(value, child, undefined);
    } else {
      const shown = texts.scanKey(child, node, rule?.action === 'keep' ? rule : undefined);
      if (shown !== key) child = child.copy(shown);
      const own = child;
      if (isShaped) child = texts.shaped(own, node, fields, value);
      if (own.pairValue) child = pairLabel(fields, node)?.adopt(child) ?? child;
      const mark = marks?.get(key);
      result = mark === undefined ? walk.visit(value, child, rule) : visitMarked(walk, value, child, mark, rule);
      if (shown !== key && result !== REMOVED && !(result instanceof Renamed)) result = new Renamed(shown, result);
    }
    if (result === value || Object.is(result, value)) continue;
    (copy ??= assign({}, fields))[key] = result;
    if (result === REMOVED) removed++;
    else renamed ||= result instanceof Renamed;
  }
  history.left(copy ?? object);
  if (cut === undefined && removed === 0 && !renamed) return copy ?? object;
  return cut === undefined && isEmptied(node, removed, count) ? REMOVED : rearrange(copy ?? fields, count, cut);
}
