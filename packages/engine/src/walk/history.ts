import { SHORTEST_KNOWN, type KnownValues } from '../find/known-values.ts';
import type { CompiledRule, Finding, Place } from '../rules/rule.ts';
import type { PolicySettings } from '../rules/settings.ts';
import type { Observer } from './audit.ts';
import { remember } from './known.ts';
import { secretsIn } from './learning.ts';
import { Mark, type Earlier } from './mark.ts';
import { repeatsIn, withLearnt, type Learnt, type Seen } from './repeats.ts';

// Only a route's parameter is learnt at this length. A shorter one would be taken for a count or a year.
const SHORTEST_REMEMBERED = 6;

/** A text in which a record ran out of work, with the work spent before it and after. */
export interface Overrun {
  readonly text: string;
  readonly before: number;
  readonly after: number;
}

/** What has happened to one record in one reading: the rules applied, the values hidden, and what actions wrote. */
export class History {
  // Assigned in the constructor alone, since a field with an initial value is written twice for every record.
  declare readonly policy: PolicySettings;
  /** In a second reading, the values that the first hid. */
  declare readonly repeats: KnownValues | undefined;
  /** Stands for the request that the record belongs to. */
  declare readonly request: object | undefined;
  /** What was done to the record before this reading. */
  declare earlier: Earlier | undefined;
  /** What an observer is told for a value that has no key. */
  declare rootName: string;
  /** A second reading is given the first's, since it would only do the same work to the same end. */
  declare overrun: Overrun | undefined;
  declare private readonly observer: Observer | undefined;
  declare private readonly seen: Seen[];
  declare private learnt: Learnt[] | undefined;
  declare private written: Mark | undefined;

  constructor(policy: PolicySettings, repeats?: KnownValues, earlier?: Earlier, observer?: Observer, request?: object) {
    this.policy = policy;
    this.repeats = repeats;
    this.request = request;
    this.earlier = earlier;
    this.rootName = 'text';
    this.overrun = undefined;
    this.observer = observer;
    this.seen = [];
    this.learnt = undefined;
    this.written = undefined;
  }

  /** Whether there is nothing to say of the record but that it has been read. */
  get isBlank(): boolean {
    return this.written === undefined && this.earlier === undefined;
  }

  /** The mark for the record as this reading leaves it. */
  get mark(): Mark {
    const { earlier } = this;
    return (this.written ??= new Mark(this.policy, earlier && 'isBy' in earlier ? (earlier as Mark) : undefined));
  }

  applied(rule: CompiledRule, place: Place, value?: unknown, lasts?: boolean): void {
    this.observer?.onRule(rule, place.path || this.rootName, value);
    this.learn(value, rule, lasts);
  }

  /** As `applied`, for a rule that writes its marker, which is returned. */
  hide(rule: CompiledRule, place: Place, value?: unknown): string {
    this.applied(rule, place, value);
    return rule.marker;
  }

  appliedToRanges(text: string, findings: readonly Finding[], place: Place): void {
    const atOnce = this.observer?.onRanges !== undefined;
    if (atOnce) this.observer?.onRanges?.(text, findings);
    for (const { rule, value, credential } of findings) {
      if (atOnce) this.learn(value, rule);
      else this.applied(rule, place, value, credential !== undefined);
    }
  }

  /** While `scan` runs, what is applied is said to be in a key of `parent`. */
  inKeyOf(parent: Place, scan: () => string): string {
    const { rootName } = this;
    if (this.observer !== undefined) this.rootName = parent.path === '' ? '(key)' : `${parent.path}.(key)`;
    const shown = scan();
    this.rootName = rootName;
    return shown;
  }

  /** What a rule's action is to be given for a value. */
  inputFor(value: unknown, rule: CompiledRule): unknown {
    return (rule.action === 'hash' && typeof value === 'string' && this.earlier?.originalOf?.(value)) || value;
  }

  wrote(output: unknown, rule: CompiledRule, input?: unknown): void {
    this.mark.add(output, rule, input);
  }

  /** Has a value go from the rest of the record, if its rule asks for that, and a credential from the rest of the request. */
  learn(value: unknown, rule: CompiledRule, lasts: boolean = false, shortest: number = SHORTEST_KNOWN): void {
    if (!rule.learns || !this.policy.hasDefault || this.repeats !== undefined) return;
    if (typeof value === 'string' && (value.length < shortest || this.policy.markers.includes(value))) return;
    const request = lasts || rule.credential ? this.request : undefined;
    for (const text of secretsIn(value, rule, shortest)) {
      this.learnt = withLearnt(this.learnt, text, rule);
      if (request !== undefined && text.length >= SHORTEST_REMEMBERED) remember(request, text);
    }
  }

  /** Notes something that stays in the record, to be checked for the values that are learnt later. */
  left(item: Seen): void {
    this.seen.push(item);
  }

  /** The values that this reading hid, if one of them is left somewhere and the record must be read again. */
  repeated(): KnownValues | undefined {
    return this.learnt && repeatsIn(this.seen, this.learnt);
  }
}
