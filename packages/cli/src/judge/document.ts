// Applies a policy to a parsed document, in which keys can repeat and each value has a place to report or edit.
import {
  History,
  isEmptied,
  labelOf,
  namedElements,
  PAIR_NAMES,
  REMOVED,
  UNREADABLE,
  Walk,
  type CompiledPolicy,
  type CompiledRule,
  type Earlier,
  type KeyNode,
  type KnownValues,
} from '@otel-redact/engine';
import type { Item, Section } from '../json/item.ts';
import { Uses, type Use } from './uses.ts';

/** What becomes of an item's key or value. `path` is made of keys as they are exported. */
export interface Change<I> {
  readonly item: I;
  readonly of: 'key' | 'value';
  readonly path: string;
  /** `undefined` if the item is removed. */
  readonly result: unknown;
  readonly uses: readonly Use[];
}

// Each change repeats the keys above it.
const LONGEST_STEP = 128;

const firstLabel = (names: readonly unknown[], parent: KeyNode): KeyNode | undefined =>
  names.map((name) => labelOf(name, parent)).find((label) => label !== undefined);

class DocumentWalk<I extends Item<I>> extends Walk {
  readonly #uses: Uses;
  readonly changes: Change<I>[] = [];
  #item: I | undefined;
  #steps: (string | number)[] = [];

  constructor(policy: CompiledPolicy, earlier: Earlier | undefined, known: KnownValues | undefined) {
    const uses = new Uses(policy, earlier);
    super(policy, new History(policy, known, earlier, uses));
    this.#uses = uses;
  }

  section({ item, as, path }: Section<I>): void {
    const { root } = this.policy;
    this.#steps = path === '' ? [] : [path];
    if (as === 'text') this.#note(item, 'value', item.value, this.texts.scan(item.value as string, root));
    else this.#read(item, root, undefined);
  }

  /** `open` gives an object back as it came, so only the texts inside it are cut, each in its turn. */
  override follow(
    value: unknown,
    node: KeyNode,
    rule: CompiledRule | undefined,
    inherited: CompiledRule | undefined,
  ): unknown {
    const replaces = rule?.action === 'redact' && rule.keeps === undefined;
    if (replaces && this.#item?.keepsShape) return this.open(value, node, rule);
    if (rule?.keeps === undefined || this.#item?.members === undefined)
      return super.follow(value, node, rule, inherited);
    return this.choose(value, node, inherited ?? (node.denied ? this.policy.own.safeObject : undefined), rule.order);
  }

  override open(value: unknown, node: KeyNode, rule: CompiledRule | undefined): unknown {
    const { policy, texts } = this;
    const members = this.#item?.members;
    if (members === undefined) return super.open(value, node, rule);
    const isTooDeep = texts.holders.length >= policy.limits.maxDepth && !this.#item?.keepsShape;
    if (isTooDeep) return this.history.hide(policy.own.limits.maxDepth, node);
    const inArray = Array.isArray(texts.holders.at(-1));
    texts.holders.push(value);
    const labels = Array.isArray(value) ? namedElements(value, node, inArray, Infinity) : undefined;
    let removed = 0;
    let label: KeyNode | undefined | null = null;
    members.forEach((member, index) => {
      let child = member.key === undefined ? (labels?.get(index) ?? node.element) : this.#key(member, node, rule);
      const { pairValue } = child;
      if (child.shapesOf(true) !== undefined && member.key !== undefined)
        child = texts.shaped(child, node, value, member.value);
      if (member.key === undefined) this.#steps.push(index);
      else if (member.labels) child = firstLabel(member.labels, node)?.adopt(child) ?? child;
      else if (pairValue)
        child = (label === null ? (label = this.#label(members, node)) : label)?.adopt(child) ?? child;
      if (this.#read(member, child, member.describes && rule?.preset ? undefined : rule) === REMOVED) removed++;
      this.#steps.pop();
    });
    texts.holders.pop();
    return isEmptied(node, removed, members.length) ? REMOVED : value;
  }

  #label(members: readonly I[], node: KeyNode): KeyNode | undefined {
    const names = members.filter(({ key }) => PAIR_NAMES.includes(key as string));
    return firstLabel(
      names.map(({ value }) => value),
      node,
    );
  }

  /** Scans a key, steps into it, and returns its node. */
  #key(item: I, parent: KeyNode, rule: CompiledRule | undefined): KeyNode {
    const child = parent.child(item.key as string);
    const shown = this.texts.scanKey(child, parent, rule?.action === 'keep' ? rule : undefined);
    this.#steps.push(shown.length > LONGEST_STEP ? `${shown.slice(0, LONGEST_STEP)}…` : shown);
    this.#note(item, 'key', child.key, shown);
    if (shown !== child.key) return child.copy(shown);
    this.texts.decoded(shown);
    return child;
  }

  #read(item: I, node: KeyNode, rule: CompiledRule | undefined): unknown {
    this.#item = item;
    const { value } = item;
    const result = this.visit(value, node, rule);
    if (result === UNREADABLE && value !== UNREADABLE) this.history.applied(this.policy.own.failed, node);
    this.#note(item, 'value', value, result);
    return result;
  }

  #note(item: I, of: Change<I>['of'], given: unknown, result: unknown): void {
    const uses = this.#uses.take();
    if (Object.is(result, given) || (typeof given === 'bigint' && result === String(given))) return;
    const steps = this.#steps.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step));
    this.changes.push({ item, of, path: steps.join(''), result: result === REMOVED ? undefined : result, uses });
  }
}

/**
 * Lists what a policy changes in the sections of one record, leaving alone the outputs in `earlier`. It does not
 * count values against `maxValues`, and is for policies with no functions.
 */
export function changesIn<I extends Item<I>>(
  policy: CompiledPolicy,
  sections: readonly Section<I>[],
  earlier?: Earlier,
  known?: KnownValues,
): Change<I>[] {
  const walk = new DocumentWalk<I>(policy, earlier, known);
  for (const section of sections) walk.section(section);
  const repeated = walk.history.repeated();
  return repeated === undefined ? walk.changes : changesIn(policy, sections, earlier, repeated);
}
