import { decide } from '../decide/decide.ts';
import type { KeyNode } from '../decide/node.ts';
import type { CompiledRule, Credential, Encode, Finding } from '../rules/rule.ts';
import type { PolicySettings } from '../rules/settings.ts';
import { COST, type Work } from './work.ts';

/** Finds one kind of range. It looks only where one of its anchors occurs. */
export interface Detector {
  /**
   * Literals, one of which is in or beside every match. See `automaton.ts` for how they are compared. They are read once
   * for a policy, at its first text, so a getter keeps a long list out of start-up.
   */
  readonly anchors: readonly string[];
  /** The preset that turns it on, if one does. */
  readonly preset?: 'default' | 'gdpr' | 'pci' | 'strict';
  /** Set if what it finds must also go from the rest of the record, where it may stand with nothing around it. */
  readonly learns?: true;
  /** Set if what it finds is a credential. */
  readonly credential?: Credential;
  /**
   * Called for the anchor with index `anchor`, found from `start` to `end`. Returns how far it has read: it is not
   * called again for an anchor that ends there or before. To keep time linear, it must either return past what it
   * read, or read a bounded amount.
   */
  readonly find: (scan: Scan, start: number, end: number, anchor: number) => number;
  /**
   * For an anchor that is common in ordinary text, a quick test that `find` would report nothing, whatever the text's
   * key or encoding. Text whose anchors are all dismissed costs no allocation.
   */
  readonly dismisses?: (text: string, start: number, end: number, anchor: number) => boolean;
}

/** Finds ranges by reading a whole text, for matchers that have no anchor. */
export interface Search {
  readonly find: (scan: Scan) => void;
  /** Whether `find` may report something in this text, at a key that has no rule on ranges of its own. */
  readonly occursIn: (text: string) => boolean;
}

/** What a scan needs from the record that it is part of. */
export interface ScanContext {
  readonly policy: PolicySettings;
  readonly work: Work;
  /** The objects around the value, outermost first. */
  readonly holders: readonly unknown[];
  /** Finds the values that became known after the policy was compiled, if there are any. */
  readonly known: { mayBeIn(text: string): boolean; search(scan: Scan): void } | undefined;
  /** Scans a text that lies inside another, `nesting` encodings deep. */
  find(text: string, node: KeyNode, nesting: number): Finding[] | undefined;
  /** Offers a range to its rule, and adds it to the scan's findings. Returns false if later rules are to decide. */
  take(finding: Finding, scan: Scan): boolean;
  /** Takes a value that a shape has named, which is to go wherever it stands. */
  named(value: string, rule: CompiledRule): void;
  /** Settles overlaps between findings. */
  resolve(findings: Finding[]): Finding[];
  /** Told of text that differs from how it was written, as a known value may be in it. */
  decoded(text: string): void;
}

/** Part of a text, with its escapes undone. */
export interface View {
  readonly text: string;
  /** The index in the outer text of each character and of the end, or of the start alone if nothing was escaped. */
  readonly offsets: ArrayLike<number> | number;
  readonly encode: Encode;
}

const MAX_NESTING = 8;

/** The search of one text. Detectors report to it. */
export class Scan {
  readonly text: string;
  readonly node: KeyNode;
  readonly context: ScanContext;
  /** How many encodings deep this text is. */
  readonly nesting: number;
  findings: Finding[] = [];
  /** The rules that use the detector now running, in order. */
  rules: readonly CompiledRule[] = [];
  /** What the detector now running says of its ranges. */
  credential: Credential | undefined;
  /** Where the last URL's user information ended, so that `name:password@host` is not taken for an email. */
  userInfoEnd = -1;
  /** Where the last SQL statement ended, so that `password = crypt($1)` in it is not taken for a value. */
  statementEnd = -1;

  constructor(text: string, node: KeyNode, context: ScanContext, nesting: number) {
    this.text = text;
    this.node = node;
    this.context = context;
    this.nesting = nesting;
  }

  /** Gives a range to the first of `rules` that takes it. Returns `end`. */
  report(start: number, end: number, encode?: Encode): number {
    const { text, node, context } = this;
    const value = text.slice(start, end);
    if (this.isInMarker(start, end)) return end;
    for (const rule of this.rules) {
      if (rule.keyed && rule.ranged && !node.ranged.includes(rule)) continue;
      const taken = rule.narrows === undefined || rule.narrows({ text, start, end, node, holders: context.holders });
      if (taken === false) continue;
      if (this.add(start, end, taken ? rule : context.policy.own.failed, value, encode, this.credential)) break;
    }
    return end;
  }

  /**
   * Reports the value of a key that is written in the text, if a rule names that key. Returns whether the value is
   * hidden. If not, the caller goes on to scan it.
   */
  reportValue(
    start: number,
    end: number,
    key: KeyNode,
    value: unknown,
    encode?: Encode,
    inherited?: CompiledRule,
  ): boolean {
    if (typeof value === 'string' && this.context.policy.markers.includes(value)) return true;
    const written = typeof value === 'string' ? value : this.text.slice(start, end);
    let rule = decide(key, value, inherited);
    while (rule !== undefined && rule.action !== 'scan' && rule.grammar === undefined) {
      if (rule.keeps !== undefined && typeof value !== 'string') {
        rule = decide(key, value, inherited, rule.order);
        continue;
      }
      if (this.add(start, end, rule, written, encode, key.credential ? 'place' : undefined))
        return rule.action !== 'keep';
      rule = decide(key, value, rule === inherited ? undefined : inherited, rule.order);
    }
    return false;
  }

  /** Returns false if the rule leaves the value to later rules. */
  add(
    start: number,
    end: number,
    rule: CompiledRule,
    value: string,
    encode?: Encode,
    credential?: Credential,
  ): boolean {
    this.context.work.spend(COST.found);
    if (rule.credential) credential ??= rule.exact ? 'form' : 'place';
    return this.context.take({ start, end, rule, value, encode, replacement: undefined, credential }, this);
  }

  isInMarker(start: number, end: number): boolean {
    for (const marker of this.context.policy.markers) {
      if (marker.length < end - start) continue;
      if (this.text.slice(Math.max(0, end - marker.length), start + marker.length).includes(marker)) return true;
    }
    return false;
  }

  /** Scans a view as a text of its own, and takes over what is found. Returns whether anything was. */
  scanView({ text, offsets, encode }: View, node: KeyNode): boolean {
    const { policy } = this.context;
    const outer = (index: number): number => (typeof offsets === 'number' ? offsets + index : offsets[index]);
    if (this.nesting >= MAX_NESTING) {
      return this.add(outer(0), outer(text.length), policy.own.limits.maxDepth, '', encode);
    }
    this.context.work.spend(COST.read + text.length * (typeof offsets === 'number' ? 1 : COST.rewritten));
    if (typeof offsets !== 'number') this.context.decoded(text);
    const found = this.context.find(text, node, this.nesting + 1);
    for (const finding of found ?? []) {
      this.context.work.spend(COST.found);
      const inner = finding.encode;
      const both: Encode = inner ? (replacement) => encode(inner(replacement)) : encode;
      this.findings.push({ ...finding, start: outer(finding.start), end: outer(finding.end), encode: both });
    }
    return found !== undefined;
  }
}
