import { reportFailure } from '../base/failures.ts';
import { siblingIn, type Neighbours } from '../decide/neighbours.ts';
import type { KeyNode } from '../decide/node.ts';
import { shapedNode } from '../decide/shape.ts';
import { LONGEST_CLEAN } from '../find/clean-texts.ts';
import { SHORTEST_KNOWN } from '../find/known-values.ts';
import type { Scan, ScanContext } from '../find/scan.ts';
import { COST, OUT_OF_WORK, Work } from '../find/work.ts';
import { cutPosition } from '../rewrite/actions/truncate.ts';
import { withoutKeptCredentials } from '../rewrite/keep.ts';
import { mayUncover, replacementOf, resolve, rewrite } from '../rewrite/ranges.ts';
import type { CompiledRule, Finding, Grammar } from '../rules/rule.ts';
import { isContainer } from '../values/kinds.ts';
import { markerOver, ownMarkers } from '../values/secret.ts';
import { isKnownClean, LEAST_DETECTED, LEAST_SEARCHED, needsScan } from './clean.ts';
import type { History } from './history.ts';
import { hiddenVersion, knownTo, type Known } from './known.ts';
import type { WalkPolicy } from './policy.ts';

const UNFINISHED_ESCAPE = /(?:\\+(?:u[\da-f]{0,3})?|%[\da-f]?)$/i;
const SHORTEST_NAMED = 4;
// How many times a text is scanned again when replacing its ranges may have uncovered more.
const RESCANS = 3;

/** The findings of the rules on ranges that outrank `rule`. */
const outranking = (found: readonly Finding[], { order }: CompiledRule): Finding[] =>
  found.filter(({ rule }) => rule.ranged && rule.order < order);

/** Takes each text of one record through the find and rewrite stages. */
export class TextRedactor implements ScanContext {
  // Assigned in the constructor alone, since a field with an initial value is written twice for every record.
  declare readonly policy: WalkPolicy;
  declare readonly holders: unknown[];
  declare readonly known: Known | undefined;
  declare readonly history: History;
  /** The record's message, for the fields at its top. */
  declare heading: unknown;
  declare private budget: Work | undefined;

  constructor(history: History, policy: WalkPolicy) {
    this.policy = policy;
    this.holders = [];
    this.known = knownTo(policy, history.request, history.repeats);
    policy.clean.keepFor(hiddenVersion());
    for (const all = ownMarkers(); policy.adopted < all.length;) policy.markers.push(all[policy.adopted++]);
    this.history = history;
    this.heading = undefined;
    this.budget = undefined;
  }

  get work(): Work {
    return (this.budget ??= new Work(this.policy.limits.maxStringLength));
  }

  /** Returns the text with its sensitive ranges replaced. If a rule keeps it, only earlier rules apply. */
  scan(text: string, node: KeyNode, kept?: CompiledRule): string {
    if (kept !== undefined && this.#isExempt(text, kept)) return text;
    const result = this.scanField(text, node, kept);
    if (result === text) this.decoded(text);
    return result;
  }

  /** As `scan`, for a field of an object that the caller then gives to `history.left`. */
  scanField(text: string, node: KeyNode, kept?: CompiledRule): string {
    return isKnownClean(this.policy, this.known, text, node) ? text : this.#scanFully(text, node, kept);
  }

  #isExempt(text: string, kept: CompiledRule): boolean {
    const { firstRanged, own, limits, hideReserved } = this.policy;
    if (kept === own.safeList || kept.order > firstRanged || text.length > limits.maxStringLength) return false;
    return hideReserved(text) === text && !(this.known && (this.known.mayBeIn(text) || text.includes('%')));
  }

  #scanFully(text: string, node: KeyNode, kept: CompiledRule | undefined): string {
    const refusal = this.refusal(text.length, node);
    if (refusal !== undefined) return refusal;
    const { history, work } = this;
    const before = work.spent;
    try {
      if (history.overrun?.text === text && before >= history.overrun.before)
        work.spend(history.overrun.after - history.overrun.before);
      const found = this.find(text, node);
      if (found === undefined) return (this.#noteClean(text, node.id), text);
      if (kept === undefined) return this.#replace(text, found, node, RESCANS);
      const credentials = kept === this.policy.own.safeList ? found.filter(({ credential }) => credential) : [];
      return this.#replace(text, [...new Set([...outranking(found, kept), ...credentials])], node);
    } catch (error) {
      if (error === OUT_OF_WORK) history.overrun ??= { text, before, after: work.spent };
      return this.#fail(error, node);
    }
  }

  /** As `scan`, for a number. One too short for the presets changes only if a user's rule or a known value is all of it. */
  scanNumber(value: number, node: KeyNode): number | string {
    if (!needsScan(this.policy, this.known, value)) {
      if (Math.abs(value) >= LEAST_SEARCHED) this.history.left(value);
      return value;
    }
    const text = String(value);
    const scanned =
      value < LEAST_DETECTED
        ? this.#replaceWhole(text, node, (rule) => !(rule.preset && rule.ranged))
        : this.scan(text, node);
    if (scanned === undefined) this.history.left(value);
    return scanned === undefined || scanned === text ? value : scanned;
  }

  /** As `scan`, for a text that the rule's grammar reads. */
  scanBy(grammar: Grammar, text: string, node: KeyNode, rule: CompiledRule): string {
    const dialect = grammar.dialectOf(this.holders);
    const { clean } = this.policy;
    if (clean.hasIn(text, dialect) && !this.known?.mayBeIn(text)) return (this.decoded(text), text);
    const refusal = this.refusal(text.length, node);
    if (refusal !== undefined) return refusal;
    try {
      this.work.spend(text.length * COST.rewritten);
      const findings = grammar.read(text, dialect, rule, this.find(text, node) ?? []);
      if (findings.length === 0) this.#noteClean(text, dialect);
      this.work.spend(findings.length * COST.found);
      return this.#replace(text, findings, node);
    } catch (error) {
      return this.#fail(error, node);
    }
  }

  /** Applies a rule on ranges that outranks `rule` and matches all of the text, if there is one. */
  outrank(text: string, node: KeyNode, rule: CompiledRule): string | undefined {
    // Under a credential's key, a rule that keeps must name that key or that value.
    const mayKeep = (other: CompiledRule): boolean =>
      !(node.credential || rule.credential) || other.exact || node.isNamedBy(other);
    return this.#replaceWhole(
      text,
      node,
      (other) => other.ranged && other.order < rule.order && (other.action !== 'keep' || mayKeep(other)),
    );
  }

  /** Returns a key as it is exported. Most keys are scanned once, and then known to be clean. */
  scanKey(node: KeyNode, parent: KeyNode, kept?: CompiledRule): string {
    const { key } = node;
    // `password: 'password'` must not cost the key its name.
    if (node.clean && (node.sensitivity !== undefined || !this.known?.mayBeIn(key))) return key;
    const shown = this.history.inKeyOf(parent, () => this.scan(key, this.policy.root, kept));
    if (shown === key && kept === undefined) {
      node.clean = true;
      parent.remember(node);
    }
    return shown;
  }

  /** The marker for a text or buffer of this length, if it is not to be read. */
  refusal(length: number, node: KeyNode): string | undefined {
    const { limits, own } = this.policy;
    if (length > limits.maxStringLength) return this.history.hide(own.limits.maxStringLength, node);
    return this.work.admits(length) ? undefined : this.history.hide(own.limits.recordSize, node);
  }

  find(text: string, node: KeyNode, nesting: number = 0): Finding[] | undefined {
    if (nesting === 0) this.work.spend(text.length);
    const scanner = node.namesAnyKey ? this.policy.anyKeyScanner() : this.policy.scanner;
    const found = scanner.scan(text, node, this, nesting);
    return found && nesting === 0 && this.policy.firstRanged < Infinity ? withoutKeptCredentials(found) : found;
  }

  take(finding: Finding, { text, node, findings }: Scan): boolean {
    const { start, end, rule, value } = finding;
    const { earlier } = this.history;
    if (earlier?.isOutput(value, rule, this.policy) || earlier?.covers(text, start, end, rule, this.policy))
      return true;
    if (rule.keeps !== undefined) {
      // Only the end is a finding, so that the other rules still apply to what stays.
      const raw = text.slice(start, end);
      const at = cutPosition(raw, rule.keeps, this.policy.markers);
      const escape = at < 0 ? 0 : (UNFINISHED_ESCAPE.exec(raw.slice(Math.max(0, at - 64), at))?.[0].length ?? 0);
      if (at >= 0) findings.push({ ...finding, start: start + at - escape, encode: undefined, credential: undefined });
      return rule.ranged;
    }
    if (rule.callback !== undefined) {
      const result = rule.callback(value, { path: node.path, key: node.key, rename() {} });
      if (result === value) return false;
      finding.replacement = result === undefined ? '' : Object(result) === result ? rule.marker : String(result);
    }
    findings.push(finding);
    return true;
  }

  named(value: string, rule: CompiledRule): void {
    this.history.learn(value, rule, true, SHORTEST_NAMED);
  }

  /** The node for a field of `holder`, which its neighbours may say more of than its key does. */
  shaped(node: KeyNode, parent: KeyNode, holder: unknown, value: unknown): KeyNode {
    const { key } = node;
    const field: Neighbours = {
      key,
      value,
      holders: this.holders,
      sibling: (name) => siblingIn(holder, key, name, this.holders.length === 1 ? this.heading : undefined),
    };
    return shapedNode(node, parent, field, isContainer(value), (named, rule) => this.named(named, rule));
  }

  resolve(findings: Finding[]): Finding[] {
    return resolve(findings);
  }

  decoded(text: string): void {
    if (text.length >= SHORTEST_KNOWN) this.history.left(text);
  }

  /** Offers the cache a text in which nothing was found, if that says as much for any other record. */
  #noteClean(text: string, where: string | number): void {
    const { policy, history } = this;
    if (!policy.isPure || history.earlier !== undefined || text.length > LONGEST_CLEAN) return;
    // An escape could hide a known value from a record that does not undo it. A field of JSON can name a value to learn.
    if (/[%\\]|#0/.test(text) || (typeof where === 'number' && /"\s*:/.test(text))) return;
    policy.clean.offerIn(text, where);
  }

  /** Replaces a text if a rule that `applies` matches all of it. */
  #replaceWhole(text: string, node: KeyNode, applies: (rule: CompiledRule) => boolean): string | undefined {
    if (text.length > this.policy.limits.maxStringLength || !this.work.admits(text.length)) return undefined;
    try {
      const whole = this.find(text, node)?.filter(
        ({ start, end, rule }) => end - start === text.length && applies(rule),
      );
      return whole?.length ? this.#replace(text, whole, node) : undefined;
    } catch (error) {
      return this.#fail(error, node);
    }
  }

  #replace(text: string, found: Finding[], node: KeyNode, rescans = 0): string {
    const { history } = this;
    const findings = resolve(found);
    history.left([text, findings]);
    if (findings.length === 0) return text;
    if (this.known !== undefined) this.policy.clean.delete(text);
    for (const finding of findings) {
      const { rule, value } = finding;
      const input = history.inputFor(value, rule);
      finding.replacement = replacementOf(finding, input);
      if (this.policy.adopted > 0 && finding.replacement === rule.marker)
        finding.replacement = markerOver(text.slice(finding.start, finding.end), rule.marker);
      if (rule.transform ?? rule.callback) history.wrote(finding.replacement, rule, input);
    }
    history.appliedToRanges(text, findings, node);
    const result = rewrite(text, findings);
    const more = rescans > 0 && mayUncover(text, findings) ? this.find(result, node) : undefined;
    return more === undefined ? result : this.#replace(result, more, node, rescans - 1);
  }

  #fail(error: unknown, node: KeyNode): string {
    if (error === OUT_OF_WORK) return this.history.hide(this.policy.own.limits.recordSize, node);
    reportFailure('redaction');
    return this.history.hide(this.policy.own.failed, node);
  }
}
