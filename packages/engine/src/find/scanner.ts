import type { KeyNode } from '../decide/node.ts';
import type { CompiledRule, Finding } from '../rules/rule.ts';
import { Anchors, type Stretch } from './anchors.ts';
import { WORD_START } from './automaton.ts';
import { fitToJson } from './json-fit.ts';
import { mayHoldJson, readJson, type JsonSpan } from './json.ts';
import { Scan, type Detector, type ScanContext, type Search } from './scan.ts';
import { COST } from './work.ts';

/** A detector, and the rules that use it, in order. */
export interface Use {
  readonly detector: Detector;
  readonly rules: readonly CompiledRule[];
}

/** One anchor of one detector. The methods are copied here because detectors differ in shape, which slows a call. */
interface Target {
  readonly use: number;
  readonly anchor: number;
  readonly length: number;
  readonly rules: readonly CompiledRule[];
  readonly credential: Detector['credential'];
  readonly find: Detector['find'];
  readonly dismisses: Detector['dismisses'];
}

/** The target for the anchor at `index`, counting through each use's list in turn. */
function targetAt(uses: readonly Use[], lists: readonly (readonly string[])[], index: number): Target {
  let use = 0;
  let anchor = index;
  while (anchor >= lists[use].length) anchor -= lists[use++].length;
  const { detector, rules } = uses[use];
  const text = lists[use][anchor];
  const length = text.length - (text[0] === WORD_START ? 1 : 0);
  return {
    use,
    anchor,
    length,
    rules,
    credential: detector.credential,
    find: detector.find,
    dismisses: detector.dismisses,
  };
}

const isWorthReading = ({ dismisses, length, anchor }: Target, text: string, end: number): boolean =>
  dismisses === undefined || !dismisses(text, end - length, end, anchor);

const isAny = (): boolean => true;

const NO_JSON: readonly JsonSpan[] = [];

/** Runs all of a policy's detectors over a text in one pass. */
export class Scanner {
  readonly #searches: readonly Search[];
  readonly #anchors: Anchors<Target>;
  /** A zero for each detector. Copying it is the quickest way to a new one. */
  readonly #unread: readonly number[];

  constructor(uses: readonly Use[], searches: readonly Search[]) {
    this.#searches = searches;
    this.#unread = uses.map(() => 0);
    let lists: (readonly string[])[];
    this.#anchors = new Anchors(
      // `flat` would take ten times as long.
      () => ([] as string[]).concat(...(lists = uses.map(({ detector }) => detector.anchors))),
      (index) => targetAt(uses, lists, index),
    );
  }

  hasAnchor(text: string): boolean {
    return this.#anchors.some(text, isAny);
  }

  /** Whether a text is certain to have no findings at a usual key. */
  clears(text: string): boolean {
    const searches = this.#searches;
    // Each string of a JSON text is searched on its own too.
    if (searches.length > 0 && (mayHoldJson(text) || searches.some(({ occursIn }) => occursIn(text)))) return false;
    return !this.#anchors.some(text, isWorthReading);
  }

  /** Returns the findings, which may overlap, or `undefined` if there are none. */
  scan(text: string, node: KeyNode, context: ScanContext, nesting = 0): Finding[] | undefined {
    const first = this.#anchors.stretchWith(text, isWorthReading);
    // Most text ends here, having cost one pass and no allocation.
    if (first === undefined && this.#searches.length === 0 && !context.known?.mayBeIn(text)) return undefined;
    return this.#search(new Scan(text, node, context, nesting), first);
  }

  #search(scan: Scan, first: Stretch | undefined): Finding[] | undefined {
    const { context } = scan;
    let searched: Finding[] | undefined;
    if (this.#searches.length > 0 || context.known !== undefined) {
      for (const search of this.#searches) search.find(scan);
      context.known?.search(scan);
      searched = scan.findings;
      scan.findings = [];
    }

    const spans = readJson(scan, searched !== undefined && searched.length > 0) ?? NO_JSON;
    if (first !== undefined) this.#detect(scan, first, spans);
    if (searched !== undefined) fitToJson(scan, searched, spans);
    return scan.findings.length > 0 ? scan.findings : undefined;
  }

  /** Calls the detectors at each anchor outside `spans`, whose contents have been scanned value by value. */
  #detect(scan: Scan, first: Stretch, spans: readonly JsonSpan[]): void {
    const { text } = scan;
    const anchors = this.#anchors;
    const read = this.#unread.slice();
    let next = 0;
    const spanAt = (end: number): JsonSpan | undefined => {
      while (next < spans.length && spans[next].end < end) next++;
      return next < spans.length && spans[next].start < end ? spans[next] : undefined;
    };
    for (let stretch: Stretch | undefined = first; stretch !== undefined;) {
      const { hits } = stretch;
      for (let at = 0; at < hits.length; at += 2) {
        const end = hits[at + 1];
        if (spanAt(end) !== undefined) continue;
        for (const { use, anchor, length, rules, credential, find, dismisses } of anchors.endingAt(hits[at])) {
          if (end <= read[use] || dismisses?.(text, end - length, end, anchor)) continue;
          scan.context.work.spend(COST.read);
          scan.rules = rules;
          scan.credential = credential;
          read[use] = find(scan, end - length, end, anchor);
        }
      }
      const span = spanAt(stretch.end);
      stretch = anchors.stretchWith(text, isAny, span?.end ?? stretch.end, span ? undefined : stretch.state);
    }
  }
}
