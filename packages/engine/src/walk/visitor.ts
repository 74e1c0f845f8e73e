import type { KeyNode } from '../decide/node.ts';
import type { CompiledRule } from '../rules/rule.ts';
import type { History } from './history.ts';
import type { WalkPolicy } from './policy.ts';
import type { TextRedactor } from './texts.ts';

/** What a visit returns for a value that is left out. */
export const REMOVED: unique symbol = Symbol('removed');

/** What a visit returns for a value that has another key. */
export class Renamed {
  readonly key: string;
  readonly value: unknown;

  constructor(key: string, value: unknown) {
    this.key = key;
    this.value = value;
  }
}

/** Once a record has used up its values, this many more let small objects beside the large one arrive. */
export const OVERDRAFT = 1000;

/**
 * The steps that a value takes, in order. Each returns the value itself unless something in it changes.
 * `inherited` is the rule for the object that holds the value.
 */
export interface Visitor {
  readonly policy: WalkPolicy;
  readonly texts: TextRedactor;
  readonly history: History;
  /** How many more values the record may hold. */
  budget: number;
  /** Whether clean objects, arrays and bytes are copied too, for a record that is exported after the call returns. */
  readonly copies: boolean;
  /** The rules whose function returned the object that is being read. */
  spent: readonly CompiledRule[];
  /** Takes any value, and never throws. */
  visit(value: unknown, node: KeyNode, inherited: CompiledRule | undefined): unknown;
  /** Finds the value's rule, among those that come after the order `after`, and follows it. */
  choose(value: unknown, node: KeyNode, inherited: CompiledRule | undefined, after?: number): unknown;
  follow(value: unknown, node: KeyNode, rule: CompiledRule | undefined, inherited: CompiledRule | undefined): unknown;
  /** Goes into a value that no rule replaces whole. `rule` is handed down to what is inside. */
  open(value: unknown, node: KeyNode, rule: CompiledRule | undefined): unknown;
}
