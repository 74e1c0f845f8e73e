import { siblingIn, type Neighbours } from '../decide/neighbours.ts';
import type { KeyNode, ShapeRule } from '../decide/node.ts';
import { namedElements } from '../decide/shape.ts';
import { fieldAt } from '../values/convert.ts';
import { redacted } from '../values/fields.ts';
import { isPlain } from '../values/kinds.ts';
import type { Known } from './known.ts';
import { Mark } from './mark.ts';
import type { Pass } from './pass.ts';
import { serializedFields } from './spread.ts';
import { isKnownClean, needsScan } from './clean.ts';
import type { WalkPolicy } from './policy.ts';

type Fields = Record<string, unknown>;

const DEEPEST = 8;
const MOST_VALUES = 512;
// Where every record has a secret, as in a request's headers, only one in this many is tried after the first few.
const [FEW_MISSES, RETRY_EVERY] = [4, 16];
const { hasOwnProperty } = Object.prototype;

/**
 * Most records have nothing to hide: their keys have been seen before, and their texts hold no anchor. This pass only
 * copies such a record, with no state and no rule. At anything else it gives up, and the full pass reads the record.
 */
export class QuickPass implements Pass {
  // Assigned in the constructor alone, since a field with an initial value is written twice for every record.
  declare failed: boolean;
  declare heading: unknown;
  declare private readonly policy: WalkPolicy;
  declare private readonly known: Known | undefined;
  declare private readonly earlier: Mark | undefined;
  declare private budget: number;

  constructor(policy: WalkPolicy, known: Known | undefined, earlier: Mark | undefined) {
    this.failed = false;
    this.heading = undefined;
    this.policy = policy;
    this.known = known;
    this.earlier = earlier;
    this.budget = Math.min(policy.limits.maxValues, MOST_VALUES);
  }

  attributes(attributes: Fields): Fields {
    return this.fields(attributes);
  }

  fields(fields: Fields): Fields {
    return this.failed ? fields : this.#object(fields, this.policy.root, 1, undefined);
  }

  value(value: unknown): unknown {
    if (typeof value === 'string' && this.policy.root.plain) return this.text(value);
    return this.failed ? value : this.#value(value, this.policy.root, 0, undefined);
  }

  text(text: string): string {
    this.failed ||= !isKnownClean(this.policy, this.known, text, this.policy.root);
    return text;
  }

  message(message: string): unknown {
    return this.value(message);
  }

  audit(): undefined {}

  mark(): Mark {
    return this.earlier === undefined ? this.policy.blankMark : new Mark(this.policy, this.earlier);
  }

  #giveUp<T>(value: T): T {
    this.failed = true;
    return value;
  }

  /** With no `copy`, an object that holds no other is returned itself. */
  #object(object: Fields, node: KeyNode, depth: number, copy: Fields | undefined): Fields {
    const { policy, known } = this;
    const isTop = copy === undefined;
    let child: KeyNode | undefined;
    for (const key in object) {
      if (!hasOwnProperty.call(object, key)) continue;
      child = node.cachedAfter(child, key);
      if (child === undefined || !child.clean || child.pairValue || --this.budget <= 0 || key === '__proto__')
        return this.#giveUp(object);
      const value = fieldAt(object, key);
      const shapes = child.shapesOf(typeof value === 'object');
      if (
        known?.mayBeIn(key) ||
        (shapes && hasShape(shapes, child, object, value, depth === 1 ? this.heading : undefined))
      )
        return this.#giveUp(object);
      let result = value;
      if (typeof value === 'string' && child.plain) this.failed = !isKnownClean(policy, known, value, child);
      else if (depth === 1 && typeof value === 'object') result = this.#outermost(value, child);
      else result = this.#value(value, child, depth, isTop ? object : undefined);
      if (this.failed) return object;
      if (!isTop) (copy as Fields)[key] = result;
      else if (typeof value === 'object' && value !== null) (copy ??= Object.assign({}, object))[key] = result;
    }
    return copy ?? object;
  }

  /** Reads an object that the record itself holds, unless that is likely to be in vain. */
  #outermost(value: object | null, node: KeyNode): unknown {
    const isTried = node.misses < FEW_MISSES || node.misses % RETRY_EVERY === 0;
    const result = isTried ? this.#value(value, node, 1, undefined) : this.#giveUp(value);
    node.misses = this.failed ? node.misses + 1 : 0;
    return result;
  }

  /** `top` is the record's attributes, if they hold the value themselves. */
  #value(value: unknown, node: KeyNode, depth: number, top: Fields | undefined): unknown {
    const { policy, known } = this;
    if (!node.plain && !this.#isHiddenAlready(value, node))
      return top !== undefined && this.#isCleanByGrammar(value, node, top) ? value : this.#giveUp(value);
    if (typeof value === 'string') return isKnownClean(policy, known, value, node) ? value : this.#giveUp(value);
    if (typeof value === 'number') return needsScan(policy, known, value) ? this.#giveUp(value) : value;
    if (typeof value === 'boolean' || value === null || value === undefined) return value;
    if (depth >= DEEPEST || depth >= policy.limits.maxDepth) return this.#giveUp(value);
    const fields = isPlain(value) ? value : serializedFields(value);
    if (fields !== undefined) return this.#object(fields, node, depth + 1, {});
    if (!Array.isArray(value) || Object.getPrototypeOf(value) !== Array.prototype || redacted in value)
      return this.#giveUp(value);
    if ((this.budget -= value.length) <= 0) return this.#giveUp(value);
    const items: unknown[] = [];
    for (let index = 0; index < value.length && index < MOST_VALUES && !this.failed; index++) {
      // A list in a list may be a pair of a name and its value.
      const item: unknown = value[index];
      items.push(Array.isArray(item) ? this.#giveUp(item) : this.#value(item, node.element, depth + 1, undefined));
    }
    return this.failed || namedElements(items, node, false, MOST_VALUES) !== undefined ? this.#giveUp(value) : items;
  }

  /** Whether a value is a marker that only the default preset's keys would act on, as in a line that pino has redacted. */
  #isHiddenAlready(value: unknown, { rules, denied }: KeyNode): boolean {
    return rules.length === 0 && !denied && typeof value === 'string' && this.policy.markers.includes(value);
  }

  #isCleanByGrammar(value: unknown, { rules, denied }: KeyNode, top: Fields): boolean {
    const grammar = rules.length === 1 && !denied ? rules[0].grammar : undefined;
    if (grammar === undefined || typeof value !== 'string') return false;
    return this.policy.clean.hasIn(value, grammar.dialectOf([top])) && !this.known?.mayBeIn(value);
  }
}

/** Whether one of a field's shapes has a verdict, or needs to know more than the object that holds it. */
function hasShape(
  shapes: readonly ShapeRule[],
  { key, policy }: KeyNode,
  holder: Fields,
  value: unknown,
  message: unknown,
): boolean {
  const field = new HeldField(key, value, holder, message);
  for (const { shape } of shapes) {
    if (shape.dismisses?.(value, policy.mayName)) continue;
    const verdict = shape.judge(field);
    if (field.askedMore || (verdict !== undefined && (verdict.names?.some(([name]) => policy.mayName(name)) ?? true)))
      return true;
  }
  return false;
}

class HeldField implements Neighbours {
  readonly key: string;
  readonly value: unknown;
  askedMore = false;
  readonly #holder: Fields;
  readonly #message: unknown;

  constructor(key: string, value: unknown, holder: Fields, message: unknown) {
    this.#message = message;
    this.key = key;
    this.value = value;
    this.#holder = holder;
  }

  get holders(): readonly unknown[] {
    this.askedMore = true;
    return [this.#holder];
  }

  sibling(name: string): unknown {
    return siblingIn(this.#holder, this.key, name, this.#message);
  }
}
