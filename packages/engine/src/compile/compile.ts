import { lazy } from '../base/lazy.ts';
import { guard, reportFailure } from '../base/failures.ts';
import { Setting } from '../base/setting.ts';
import { KeyNode } from '../decide/node.ts';
import { PathState } from '../decide/paths.ts';
import { CATEGORIES, grantsAccess } from '../decide/vocabulary.ts';
import { CleanTexts } from '../find/clean-texts.ts';
import type { Scanner } from '../find/scanner.ts';
import { SHAPES } from '../find/shapes/built-in.ts';
import { MIN_KEY_BYTES } from '../rewrite/actions/hash.ts';
import { makeRule, markerFor, type CompiledRule } from '../rules/rule.ts';
import type { LimitName, OwnRules, PolicySettings } from '../rules/settings.ts';
import { isBytes } from '../values/kinds.ts';
import { DEFAULT_MARKER, unwrap } from '../values/secret.ts';
import type { Redaction } from '../walk/audit.ts';
import { Mark } from '../walk/mark.ts';
import type { WalkPolicy } from '../walk/policy.ts';
import { buildScanner } from './build-scanner.ts';
import type { PresetName } from './policy.ts';
import { PRESETS, RESERVED, rulesOf } from './presets.ts';
import { readRule, type ReadRule } from './read-rule.ts';
import { reservedHider } from './reserved.ts';

export const POLICY_OPTIONS: readonly string[] = [
  'version',
  'presets',
  'rules',
  'unlisted',
  'marker',
  'hashKey',
  'flatten',
  'limits',
  'audit',
];

// Users' rules are numbered from 0. The engine's own stand before, between and after them and the presets' rules.
const ALWAYS = -1;
const SAFE_FIELD = 1e7;
const FIRST_PRESET = SAFE_FIELD + 1;
const DEFAULT_KEYS = 2e7;

function readHashKey(setting: Setting): Uint8Array | undefined {
  if (!setting.given) return undefined;
  const key = unwrap(setting.value)?.value ?? setting.value;
  const bytes = isBytes(key) ? key : new TextEncoder().encode(typeof key === 'string' ? key : setting.text());
  return bytes.length >= MIN_KEY_BYTES ? bytes : setting.fail(`must be ${MIN_KEY_BYTES} bytes or more`);
}

function readLimits(setting: Setting): CompiledPolicy['limits'] {
  setting.options(['maxStringLength', 'maxDepth', 'maxValues']);
  return {
    maxStringLength: setting.at('maxStringLength').integer(4 * 2 ** 20, 1, 2 ** 28),
    // The walk is recursive, and this much fits on any stack.
    maxDepth: setting.at('maxDepth').integer(64, 1, 500),
    maxValues: setting.at('maxValues').integer(100_000, 1, 2 ** 28),
  };
}

function readFlatten(setting: Setting): CompiledPolicy['flatten'] {
  if (typeof setting.value !== 'object') return setting.flag() ? { separator: '.', prefix: '' } : undefined;
  setting.options(['separator', 'prefix']);
  return { separator: setting.at('separator').filledText('.'), prefix: setting.at('prefix').text('') };
}

function readAudit(setting: Setting): CompiledPolicy['audit'] {
  if (!setting.options(['attributes', 'metrics', 'onRedact']).given) return undefined;
  const callback = setting.at('onRedact').given
    ? setting.at('onRedact').callback<(redaction: Redaction) => unknown>()
    : undefined;
  // Nothing waits for this callback, so it may be asynchronous.
  const onRedact =
    callback &&
    guard(
      (redaction: Redaction) => void Promise.resolve(callback(redaction)).catch(() => reportFailure('audit')),
      'audit',
    );
  return { attributes: setting.at('attributes').flag(), metrics: setting.at('metrics').flag(), onRedact };
}

function ownRules(marker: string, unlisted: 'scan' | 'redact' | 'remove'): OwnRules {
  const always = (name: string, learns = false): CompiledRule => makeRule({ name, order: ALWAYS, marker, learns });
  const limit = (name: LimitName): CompiledRule =>
    makeRule({ name: `limit.${name}`, order: ALWAYS, marker: `[LIMIT:${name}]` });
  const key = (name: string, credential: boolean): CompiledRule =>
    makeRule({
      name: `default.key.${name}`,
      order: DEFAULT_KEYS,
      marker,
      keyed: true,
      preset: true,
      learns: true,
      credential,
    });
  const deny = (learns: boolean): CompiledRule =>
    makeRule({ name: 'unlisted', order: ALWAYS, action: unlisted, marker, learns });
  return {
    secret: { ...always('secret', true), credential: true },
    pii: always('pii', true),
    sensitiveField: always('sensitive-field', true),
    safeField: makeRule({ name: 'safe-field', order: SAFE_FIELD, action: 'keep', marker }),
    safeList: makeRule({ name: 'safe-field', order: SAFE_FIELD, action: 'keep', marker }),
    safeObject: makeRule({ name: 'safe-field', order: SAFE_FIELD, action: 'scan', marker }),
    hidden: makeRule({ name: 'hide', order: ALWAYS, marker, ranged: true, credential: true }),
    remembered: makeRule({ ...key('known', true), name: 'default.known-value', marker, learns: false }),
    failed: always('failed'),
    unlisted: unlisted === 'scan' ? undefined : [deny(false), deny(true)],
    limits: {
      maxStringLength: limit('maxStringLength'),
      maxDepth: limit('maxDepth'),
      maxValues: limit('maxValues'),
      recordSize: limit('recordSize'),
    },
    keys: new Map(CATEGORIES.map((category) => [category.name, key(category.name, grantsAccess(category))])),
    counted: { ...key('group', true), opens: true },
  };
}

function keyTree(rules: readonly ReadRule[], { hasDefault, own, marker }: PolicySettings, scanner: Scanner): KeyNode {
  const paths = new PathState();
  const expressions: [RegExp, CompiledRule][] = [];
  for (const { rule, keys } of rules) {
    for (const key of keys) {
      if (key instanceof RegExp) expressions.push([key, rule]);
      else paths.add(key, rule);
    }
  }
  const everywhere = rules.map(({ rule }) => rule).filter((rule) => !rule.keyed && !rule.ranged);
  const mayName = (name: string): boolean => scanner.hasAnchor(`${name}=`);
  const shapes = (hasDefault ? SHAPES : []).map((shape) => ({
    shape,
    rule: makeRule({
      name: `default.${shape.name}`,
      order: DEFAULT_KEYS,
      marker,
      keyed: true,
      preset: true,
      opens: true,
    }),
  }));
  return KeyNode.root({
    shapes,
    paths,
    expressions,
    everywhere,
    hasDefault,
    denies: own.unlisted !== undefined,
    own,
    mayName,
  });
}

/** All that the policy's rules write in place of a value, and those that come from the policy's own `marker`. */
function markersOf(
  template: string,
  rules: readonly ReadRule[],
  own: OwnRules,
): Pick<PolicySettings, 'markers' | 'usualMarkers'> {
  const { limits, keys, unlisted = [], ...single } = own;
  const all = [...rules.map(({ rule }) => rule), ...Object.values(single), ...keys.values(), ...unlisted];
  const names = [...all, ...RESERVED].map(({ name }) => name).concat(SHAPES.map(({ name }) => `default.${name}`));
  const usualMarkers = [...new Set(names.map((name) => markerFor(template, name)))];
  const written = [...all, ...Object.values(limits)].filter(
    ({ action, grammar, keeps }) => keeps ?? (action === 'redact' && !grammar),
  );
  return {
    usualMarkers,
    markers: [...new Set([...usualMarkers, DEFAULT_MARKER, 'REDACTED', ...written.map(({ marker }) => marker)])],
  };
}

export interface CompiledPolicy extends WalkPolicy {
  /** The user's rules and the presets', in order. */
  readonly rules: readonly ReadRule[];
}

/** Checks a policy and does all the work that does not depend on a record. Throws a `PolicyError`. */
export function compile(source: unknown): CompiledPolicy {
  const policy = new Setting(source).options(POLICY_OPTIONS);
  if (policy.at('version').given && policy.at('version').value !== 1) {
    policy.at('version').fail('must be 1; a later format needs a later release of otel-redact');
  }
  const marker = policy.at('marker').text(DEFAULT_MARKER);
  const hideReserved = reservedHider(markerFor(marker, RESERVED[0].name));
  const defaults = { marker, hashKey: readHashKey(policy.at('hashKey')), hideReserved };
  const presets = policy.at('presets').given
    ? policy
        .at('presets')
        .list()
        .map((name) => name.choice('preset', Object.keys(PRESETS) as PresetName[]))
    : (['default'] as const);
  const hasDefault = presets.length > 0;
  const own = ownRules(marker, policy.at('unlisted').choice('choice', ['scan', 'redact', 'remove'], 'scan'));

  const rules = (policy.at('rules').given ? policy.at('rules').list() : []).map((rule, order) =>
    readRule(rule, defaults, order),
  );
  rules.push(...rulesOf(presets, marker, FIRST_PRESET));

  const settings: PolicySettings = {
    marker,
    adopted: 0,
    ...markersOf(marker, rules, own),
    own,
    limits: readLimits(policy.at('limits')),
    firstRanged: rules.find(({ rule }) => rule.ranged && !rule.preset)?.rule.order ?? Infinity,
    hasDefault,
    hideReserved,
  };
  const scanner = buildScanner(rules, settings, () => root);
  const root: KeyNode = keyTree(rules, settings, scanner);
  const compiled = {
    ...settings,
    rules,
    scanner,
    anyKeyScanner: lazy(() => buildScanner(rules, settings, () => root, true)),
    clean: new CleanTexts(),
    isPure: rules.every(
      ({ rule }) => rule.preset || !(rule.narrows ?? rule.accepts ?? rule.callback ?? (rule.ranged && rule.keyed)),
    ),
    root,
    flatten: readFlatten(policy.at('flatten')),
    audit: readAudit(policy.at('audit')),
  };
  return Object.assign(compiled, { blankMark: new Mark(compiled) });
}
