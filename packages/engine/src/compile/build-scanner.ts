import { matchAt } from '../base/chars.ts';
import { spellingsOf, wordsOf } from '../base/words.ts';
import type { KeyNode } from '../decide/node.ts';
import { INDEX } from '../decide/paths.ts';
import { DETECTORS, type DetectorName } from '../find/detectors/built-in.ts';
import { escapes } from '../find/escapes.ts';
import { accountStatement } from '../find/grammars/account-statement.ts';
import { kubernetesText } from '../find/grammars/kubernetes.ts';
import { KnownValues } from '../find/known-values.ts';
import { commands, httpUser } from '../find/labels/commands.ts';
import { headerList } from '../find/labels/header-list.ts';
import { anyLabel, labels } from '../find/labels/labels.ts';
import { translatedLabels } from '../find/labels/translated.ts';
import type { Detector, Search } from '../find/scan.ts';
import { Scanner, type Use } from '../find/scanner.ts';
import { SHAPES } from '../find/shapes/built-in.ts';
import { makeRule, type CompiledRule } from '../rules/rule.ts';
import type { OwnRules, PolicySettings } from '../rules/settings.ts';
import { RESERVED } from './presets.ts';
import type { ReadRule } from './read-rule.ts';
import { reservedToken } from './reserved.ts';

// The automaton can grow a row for each character of each anchor, so users' anchors get shorter as they get more.
const ANCHOR_BUDGET = 24_000;
const FORMS_OF_A_VALUE = 4;
const anchorLength = (count: number): number => Math.max(3, Math.min(10, Math.floor(ANCHOR_BUDGET / count)));

function searchFor(given: RegExp, rule: CompiledRule, group?: number | string): Search {
  const pattern = group === undefined ? given : new RegExp(given, `${given.flags}d`);
  const rules = [rule];
  const find: Search['find'] = (scan) => {
    if (rule.keyed && !scan.node.ranged.includes(rule)) return;
    // The position is kept here because a callback may log, and so run this expression on another text.
    for (let from = 0; from < scan.text.length;) {
      const match = matchAt(pattern, scan.text, from);
      if (match === null) return;
      const { index, indices } = match;
      const whole = [index, index + match[0].length];
      const range =
        group === undefined ? whole : typeof group === 'number' ? indices?.[group] : indices?.groups?.[group];
      scan.rules = rules;
      if (range !== undefined && range[1] > range[0]) scan.report(range[0], range[1]);
      from = whole[1] > index ? whole[1] : index + ((scan.text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
    }
  };
  return { find, occursIn: (text) => !rule.keyed && matchAt(pattern, text, 0) !== null };
}

/** Anchors for the keys that a path can name in text, or `undefined` if it has no fixed part. */
function anchorsOfKey(key: RegExp | readonly string[]): string[] | undefined {
  const name = key instanceof RegExp ? undefined : key.findLast((segment) => /[^*]/.test(segment));
  const fixed = name?.split('*').sort((a, b) => b.length - a.length)[0];
  const words = wordsOf(fixed ?? '').slice(-2);
  return words.join('').length < 2 ? undefined : spellingsOf(words);
}

/** A list in JSON does not spell out its indexes, so `items.12` is also looked for as `items`. */
function withoutIndexToo(key: RegExp | readonly string[]): (RegExp | readonly string[])[] {
  if (key instanceof RegExp) return [key];
  const names = key.filter((segment) => !INDEX.test(segment));
  return names.length < key.length && names.some((name) => /[^*]/.test(name)) ? [key, names] : [key];
}

/** Finds nothing itself, but has JSON read for the rules that name no key, and so have no anchor of their own. */
const anyJson: Detector = { anchors: ['"'], find: (scan) => scan.text.length };

/** Has the JSON read in a text that may hold one of the shapes. */
const shapeJson: Detector = {
  anchors: SHAPES.flatMap(({ anchors = [] }) => anchors),
  find: anyJson.find,
};

function labelUses(rules: readonly ReadRule[], own: OwnRules, root: () => KeyNode, anyKey: boolean): Use[] {
  const keys = rules.filter(({ rule }) => !rule.ranged && rule.action !== 'scan' && !rule.name.startsWith('default.'));
  const spellings = keys.flatMap((rule) => rule.keys.flatMap(withoutIndexToo).map(anchorsOfKey));
  const fixed = spellings.flatMap((anchors) => anchors ?? []);
  const named = fixed.map((anchor) => anchor.slice(-anchorLength(fixed.length)));
  const isAnchored = !anyKey && !spellings.includes(undefined);
  return [
    { detector: labels(named, isAnchored ? root : undefined), rules: [] },
    { detector: translatedLabels, rules: [] },
    { detector: shapeJson, rules: [] },
    { detector: headerList, rules: [] },
    ...[commands, httpUser, accountStatement].map((detector) => ({
      detector,
      rules: [own.keys.get('password') as CompiledRule],
    })),
    { detector: kubernetesText, rules: [own.keys.get('secret') as CompiledRule] },
    ...(isAnchored ? [] : [{ detector: anyLabel, rules: [] }]),
    ...(anyKey || keys.some(({ rule }) => !rule.keyed && !rule.pii) ? [{ detector: anyJson, rules: [] }] : []),
  ];
}

/**
 * Gathers what all rules look for in text into one scanner. Keys are looked for in text only with the presets, and
 * with `anyKey`, whether or not a rule spells them out.
 */
export function buildScanner(
  rules: readonly ReadRule[],
  { own, marker, hasDefault }: PolicySettings,
  root: () => KeyNode,
  anyKey = false,
): Scanner {
  const uses: Use[] = RESERVED.map(({ name, prefix }) => ({
    detector: reservedToken(prefix),
    rules: [makeRule({ name, order: own.secret.order, marker, ranged: true })],
  }));
  for (const [name, detector] of Object.entries(DETECTORS)) {
    const users = rules.filter(({ text }) => text?.detectors.includes(name as DetectorName));
    if (users.length > 0) uses.push({ detector, rules: users.map(({ rule }) => rule) });
  }
  if (hasDefault) uses.push(...labelUses(rules, own, root, anyKey));

  const searches = rules.flatMap(({ rule, text }) =>
    text?.pattern ? [searchFor(text.pattern, rule, text.group)] : [],
  );
  const values = rules.flatMap(({ rule, text }) => text?.values.map((value) => [value, rule] as const) ?? []);
  const known = new KnownValues();
  for (const [value, rule] of values) known.add(value, { rule, encoded: true });
  if (known.size > 0)
    uses.push({ detector: known.detector(anchorLength(values.length * FORMS_OF_A_VALUE)), rules: [] });
  // A value that is itself JSON would be taken apart before the detector saw it.
  for (const [value, rule] of values.filter(([value]) => value.includes('"'))) {
    searches.push(searchFor(new RegExp(value.slice(0, 8192).replace(/[^\w\s\u0080-\uffff]/g, '\\$&'), 'g'), rule));
  }
  uses.push({ detector: escapes, rules: [] });
  return new Scanner(uses, searches);
}
