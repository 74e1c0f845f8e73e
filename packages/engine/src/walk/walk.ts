import { reportFailure } from '../base/failures.ts';
import { decide, takesWhole } from '../decide/decide.ts';
import type { KeyNode } from '../decide/node.ts';
import { COST } from '../find/work.ts';
import { cutTexts } from '../rewrite/actions/truncate.ts';
import type { CompiledRule } from '../rules/rule.ts';
import { toPrimitive, UNREADABLE } from '../values/convert.ts';
import { redacted } from '../values/fields.ts';
import { isBytes, isContainer, isPlain } from '../values/kinds.ts';
import { markerOver, unwrap } from '../values/secret.ts';
import { copyBytes, editBytes } from './bytes.ts';
import { callAction } from './callback.ts';
import { copyArray } from './copy-array.ts';
import { copyObject } from './copy-object.ts';
import type { History } from './history.ts';
import { copyInstance } from './instance.ts';
import { isDataObject } from './plain-data.ts';
import type { WalkPolicy } from './policy.ts';
import { TextRedactor } from './texts.ts';
import { OVERDRAFT, REMOVED, Renamed, type Visitor } from './visitor.ts';
import { visitWrapped } from './wrapped.ts';

const LONGEST_LIST = 64;
const NO_RULES: readonly CompiledRule[] = [];

/** Applies a policy to each value of one record. */
export class Walk implements Visitor {
  // Assigned in the constructor alone, since a field with an initial value is written twice for every record.
  declare readonly policy: WalkPolicy;
  declare readonly history: History;
  declare readonly texts: TextRedactor;
  declare spent: readonly CompiledRule[];
  declare readonly copies: boolean;
  declare budget: number;

  constructor(policy: WalkPolicy, history: History, copies: boolean = false) {
    this.policy = policy;
    this.history = history;
    this.texts = new TextRedactor(history, policy);
    this.spent = NO_RULES;
    this.copies = copies;
    this.budget = policy.limits.maxValues;
  }

  visit(value: unknown, node: KeyNode, inherited: CompiledRule | undefined): unknown {
    this.budget--;
    if (node.plain && inherited === undefined) {
      if (typeof value === 'string') return this.texts.scan(value, node);
      if (typeof value === 'number') return this.texts.scanNumber(value, node);
      if (typeof value === 'boolean') return value;
    }
    const { holders } = this.texts;
    const depth = holders.length;
    try {
      const wrapped = unwrap(value);
      return wrapped ? visitWrapped(this, value, wrapped, node, inherited) : this.choose(value, node, inherited);
    } catch {
      // A proxy or a method of the value threw.
      holders.length = depth;
      reportFailure('value');
      return UNREADABLE;
    }
  }

  choose(value: unknown, node: KeyNode, inherited: CompiledRule | undefined, after?: number): unknown {
    // A rule without a key would take the root object, and all the record with it.
    const isRoot = node === this.policy.root && (Array.isArray(value) || isPlain(value));
    const rule = isRoot || (node.plain && !inherited) ? inherited : decide(node, value, inherited, after);
    return this.follow(value, node, rule, inherited);
  }

  follow(value: unknown, node: KeyNode, rule: CompiledRule | undefined, inherited: CompiledRule | undefined): unknown {
    const { safeField, safeList, safeObject } = this.policy.own;
    // A mark says that a field is safe, and cannot speak for the fields of whatever is put in it.
    if ((rule === safeField || rule === safeList) && isContainer(value)) {
      rule = rule === safeField && (Array.isArray(value) || value instanceof Set) ? safeList : safeObject;
    }
    if (rule === undefined || rule.action === 'scan' || rule.action === 'keep') return this.open(value, node, rule);
    if (rule.grammar !== undefined) return this.texts.scanBy(rule.grammar, value as string, node, rule);
    if (rule.keeps !== undefined) return this.#cut(value, node, rule, inherited);
    if (rule.callback !== undefined) return callAction(this, value, node, rule, inherited);
    if (rule.action !== 'remove' && (value === undefined || value === null)) return value;
    if (isContainer(value) && (!takesWhole(rule, node) || staysList(value, rule))) {
      return this.open(value, node, rule);
    }
    return this.#replace(value, node, rule);
  }

  /** The later rules have their turn first. The rule has listed the value, so deny by default does not take it. */
  #cut(value: unknown, node: KeyNode, rule: CompiledRule, inherited: CompiledRule | undefined): unknown {
    const left = this.choose(
      value,
      node,
      inherited ?? (node.denied ? this.policy.own.safeObject : undefined),
      rule.order,
    );
    const inner = left instanceof Renamed ? left.value : left;
    const result = cutTexts(inner, rule.keeps as number, this.policy.markers);
    if (Object.is(result, inner)) return left;
    this.history.applied(rule, node);
    return left instanceof Renamed ? new Renamed(left.key, result) : result;
  }

  #replace(value: unknown, node: KeyNode, rule: CompiledRule): unknown {
    const { policy, texts, history } = this;
    if (typeof value === 'string' && rule.action !== 'remove' && policy.markers.includes(value)) return value;
    if (typeof value !== 'object' && history.earlier?.isOutput(value, rule, policy)) return value;
    if (policy.firstRanged < rule.order && (typeof value === 'string' || typeof value === 'number')) {
      const outranked = texts.outrank(String(value), node, rule);
      if (outranked !== undefined) return outranked === String(value) ? value : outranked;
    }
    history.applied(rule, node, value, node.credential || node.named);
    // A bound parameter goes whatever it is, and is learnt if a shape has found its column to be a sensitive one.
    if (!rule.learns && node.named && node.sensitivity !== undefined) {
      history.learn(value, policy.own.keys.get(node.sensitivity.category.name) as CompiledRule, true);
    }
    if (rule.action === 'remove') return REMOVED;
    if (rule.transform === undefined) return policy.adopted > 0 ? markerOver(value, rule.marker) : rule.marker;
    if (typeof value === 'string' || isBytes(value)) {
      const refusal = texts.refusal(value.length, node);
      if (refusal !== undefined) return refusal;
      texts.work.spent += value.length * COST.rewritten;
    }
    const input = toPrimitive(history.inputFor(value, rule));
    const output = rule.transform(input);
    history.wrote(output, rule, input);
    return output;
  }

  open(value: unknown, node: KeyNode, rule: CompiledRule | undefined): unknown {
    const { texts } = this;
    if (typeof value === 'object' && value !== null && !isBytes(value)) return this.#enter(value, node, rule);
    const kept = rule?.action === 'keep' ? rule : undefined;
    if (typeof value === 'number') return kept ? value : texts.scanNumber(value, node);
    const primitive = toPrimitive(value);
    if (typeof primitive === 'string') return texts.scan(primitive, node, kept);
    if (!isBytes(value)) return value;
    return texts.refusal(value.length, node) ?? this.#scanBytes(this.copies ? copyBytes(value) : value, node, kept);
  }

  // Apart from `open`, where its closure would make every call allocate.
  #scanBytes(bytes: Uint8Array, node: KeyNode, kept: CompiledRule | undefined): Uint8Array {
    return editBytes(bytes, (text) => this.texts.scan(text, node, kept));
  }

  #enter(object: object, node: KeyNode, rule: CompiledRule | undefined): unknown {
    const { policy, texts, history } = this;
    const { holders } = texts;
    if (holders.includes(object)) return '[Circular]';
    if (holders.length >= policy.limits.maxDepth) return history.hide(policy.own.limits.maxDepth, node);
    if (this.budget < -Math.min(OVERDRAFT, policy.limits.maxValues)) {
      return history.hide(policy.own.limits.maxValues, node);
    }
    const isList = Array.isArray(object) && !(redacted in object);
    const inArray = isList && Array.isArray(holders.at(-1));
    holders.push(object);
    let result: unknown;
    if (isList) result = copyArray(this, object, node, rule, inArray);
    else if (isPlain(object))
      result = copyObject(this, object, node, rule, undefined, !this.copies && isDataObject(object));
    else result = copyInstance(this, object, node, rule);
    holders.pop();
    return result;
  }
}

/** A header's values stay a list, since back ends fix an attribute's type. */
function staysList(value: object, rule: CompiledRule): boolean {
  return rule.action === 'redact' && Array.isArray(value) && value.length <= LONGEST_LIST && !value.some(isContainer);
}
