// The tuned paths against plain ones, and guards on cost that need no clock.
import * as fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import {
  coreOf,
  createRedactor,
  History,
  markFields,
  redactRecord,
  Walk,
  withClassOf,
  type Pass,
} from '@otel-redact/engine';
import { DETECTORS } from '../../packages/engine/src/find/detectors/built-in.ts';
import { MAX_CACHED_KEYS } from '../../packages/engine/src/decide/node.ts';
import { splitRunTogether, TERMS } from '../../packages/engine/src/decide/terms.ts';
import { CARRIERS } from '../../packages/engine/src/decide/vocabulary.ts';
import { makeRule } from '../../packages/engine/src/rules/rule.ts';
import { Anchors } from '../../packages/engine/src/find/anchors.ts';
import { WORD_START } from '../../packages/engine/src/find/automaton.ts';
import { ascii } from '../../packages/engine/src/find/ascii.ts';
import { Heads } from '../../packages/engine/src/find/heads.ts';
import { labels } from '../../packages/engine/src/find/labels/labels.ts';
import { Literals } from '../../packages/engine/src/find/literals.ts';
import { Scan } from '../../packages/engine/src/find/scan.ts';
import { Scanner } from '../../packages/engine/src/find/scanner.ts';
import { routeParameters } from '../../packages/engine/src/find/shapes/route.ts';
import { readRecord } from '../../packages/engine/src/walk/record.ts';
import { FRAGMENTS } from './fragments.js';
import { holds } from './holds.ts';

afterEach(() => vi.restoreAllMocks());

const MORE = [
  '4242 4242 ',
  '1700000000000',
  '180073920481651',
  'call ',
  '415-555-0132',
  'h.test:80',
  'aa:bb:cc:',
  'sk-',
  'aB3dE5gH7jK9mN1p',
  'http://h.test',
  '),',
  '_code=',
  '&code=',
  'DE89 3704 0044 0532 0130 00',
  '+49 30 ',
  '+0000]',
  'session',
];
const text = fc
  .array(fc.constantFrom(...FRAGMENTS, ...MORE), { maxLength: 20, size: 'max' })
  .map((parts) => parts.join(''));
const redactor = createRedactor();
const core = coreOf(redactor);
const contextOf = (policy) => new Walk(policy, new History(policy)).texts;

const fold = (text: string) =>
  text
    .replace(/[^\0-\x7f]/g, '\x80')
    .toLowerCase()
    .replace(/\d/g, '0');

/** Every occurrence of every anchor, by trying each at each position. */
function occurrences(text: string, anchors: readonly string[]) {
  const folded = fold(text);
  const found = anchors.flatMap((anchor, index) => {
    const literal = fold(anchor.replace(WORD_START, ''));
    const starts = [...folded].map((_, at) => at).filter((at) => folded.startsWith(literal, at));
    return starts
      .filter((at) => anchor[0] !== WORD_START || !/[a-z0]/.test(folded[at - 1] ?? ''))
      .map((start) => ({ start, end: start + literal.length, index }));
  });
  return found.sort((a, b) => a.end - b.end || a.start - b.start || a.index - b.index);
}

const anchorLists = fc
  .array(fc.tuple(fc.boolean(), fc.string({ unit: fc.constantFrom(...'ab0-é'), minLength: 1, maxLength: 4 })), {
    maxLength: 12,
  })
  .map((parts) => parts.map(([word, literal]) => (word ? WORD_START : '') + literal));
const automatonOf = (anchors: readonly string[]) =>
  new Anchors(
    () => anchors,
    (index) => index,
  );
const endsOf = (text: string, anchors: readonly string[]) =>
  occurrences(text, anchors).map(({ end, index }) => `${end} ${index}`);

/** Every anchor that the automaton finds, in the order in which it gives them. */
function foundBy(automaton, text: string) {
  const found = [];
  const next = (from, state) => automaton.stretchWith(text, () => true, from, state);
  for (let stretch = next(); stretch; stretch = next(stretch.end, stretch.state)) {
    const { hits } = stretch;
    for (let at = 0; at < hits.length; at += 2)
      found.push(...automaton.endingAt(hits[at]).map((index) => `${hits[at + 1]} ${index}`));
  }
  return found;
}

holds(
  'the automaton finds exactly the anchors that a plain search does, in order, in lanes or not and across stretches',
  fc.property(
    anchorLists,
    fc.constantFrom('', '', 'x'.repeat(990), 'é'.repeat(990)),
    fc.string({ unit: fc.constantFrom(...'aAb17- x'), maxLength: 130, size: 'max' }),
    fc.constantFrom('', '', 'é', 'x'.repeat(950)),
    (anchors, lead, middle, tail) => {
      const text = lead + middle + tail;
      const found = foundBy(automatonOf(anchors), text);
      const ends = found.map((each) => parseInt(each));
      expect(ends).toEqual(ends.toSorted((a, b) => a - b));
      expect(found.sort()).toEqual(endsOf(text, anchors).sort());
    },
  ),
);

holds(
  'anchors that are longer than a lane, and overlap, are each found once',
  fc.property(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 70 }), fc.constantFrom('', 'b')), { minLength: 1, maxLength: 4 }),
    fc.array(fc.integer({ min: 0, max: 90 }), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(0, 960),
    (shapes, runs, lead) => {
      const anchors = shapes.map(([length, end]) => 'a'.repeat(length) + end);
      const text = ' '.repeat(lead) + runs.map((length) => 'a'.repeat(length)).join('b');
      expect(foundBy(automatonOf(anchors), text).sort()).toEqual(endsOf(text, anchors).sort());
    },
  ),
);

it('finds an anchor at every place of a text, even one that is longer than a lane', () => {
  for (const anchor of ['ab', 'abcdefghij'.repeat(6)]) {
    const automaton = automatonOf([anchor]);
    for (let length = 70; length < 80; length++) {
      for (let at = 0; at + anchor.length <= length; at++) {
        const text = (' '.repeat(at) + anchor).padEnd(length);
        expect(automaton.some(text, (_, __, end) => end === at + anchor.length)).toBe(true);
      }
    }
  }
});

it('keeps no bytes of a text that is not clean', () => {
  for (const end of ['.', 'é']) {
    expect(redactor.redactText(`${'word '.repeat(20)}password=tulipHarbor9 ${end}`)).not.toContain('tulip');
    expect(Buffer.from(ascii).toString()).not.toContain('tulip');
  }
});

it('keeps no bytes of a secret that runs on for long after its anchor', () => {
  expect(redactor.redactText(`password=${'tulip'.repeat(500)}`)).toBe('password=[REDACTED]');
  expect(Buffer.from(ascii).toString()).not.toContain('tulip');
});

it('reads a long text where there is no TextEncoder', async () => {
  vi.stubGlobal('TextEncoder', undefined);
  vi.resetModules();
  const fresh = await import('../../packages/engine/src/find/anchors.ts').finally(() => vi.unstubAllGlobals());
  const automaton = new fresh.Anchors(() => ['ab'], String);
  expect(['ab', 'ac'].map((end) => automaton.some(end.padStart(90), () => true))).toEqual([true, false]);
});

it('the automaton is whole after a stack overflow at any point of its first search', () => {
  const automaton = new Anchors(
    () => ['ab', `${WORD_START}c`],
    (index) => index,
  );
  let attempts = 0;
  const deepest = () => {
    try {
      return deepest();
    } catch {
      attempts++;
      return automaton.stretchWith('xc c', () => true);
    }
  };
  const [state, end] = deepest().hits;
  expect([end, automaton.endingAt(state)]).toEqual([4, [1]]);
  expect(attempts).toBeGreaterThan(1);
});

const uses = Object.entries(DETECTORS).map(([name, detector], order) => ({
  detector,
  rules: [makeRule({ name, order, marker: '' })],
}));
const scanner = new Scanner(uses, []);
const listed = (findings = []) => findings.map(({ start, end, rule }) => `${rule.name} ${start}-${end}`).sort();

holds(
  'the scanner finds what each detector does when it is run plainly, in turn',
  // With no JSON, which the scanner reads by structure instead.
  fc.property(
    text.map((text) => text.replace(/["[]/g, ' ')),
    (text) => {
      const context = contextOf({ ...core.policy, scanner });
      const scan = new Scan(text, core.policy.root, context, 0);
      const userInfoEnds = new Set<number>();
      for (const { detector, rules } of uses) {
        let read = 0;
        for (const { start, end, index } of occurrences(text, detector.anchors)) {
          if (end <= read || (detector === DETECTORS.email && userInfoEnds.has(start))) continue;
          scan.rules = rules;
          read = detector.find(scan, start, end, index);
          userInfoEnds.add(scan.userInfoEnd);
        }
      }
      expect(listed(scanner.scan(text, core.policy.root, context))).toEqual(listed(scan.findings));
    },
  ),
);

const keyLike = fc
  .array(
    fc.constantFrom(
      ...'auth token password pin mobile kibana session _type _request s . - -- = : ( ) " 4821 tulip9Harbor'.split(' '),
      ...[' ', ' ', ' is ', ': ', ' = ', ' provided: ', ' value=', 'name=', '+44 7700 900123'],
    ),
    { maxLength: 7, size: 'max' },
  )
  .map((parts) => parts.join(''));
const [dismissing, thorough] = [labels([], () => core.policy.root), { ...labels([]), dismisses: undefined }].map(
  (detector) => new Scanner([{ detector, rules: [] }], []),
);

holds(
  'a key in text is dismissed only if reading its value would find nothing',
  fc.property(keyLike, (text) => {
    const byKeys = (each) =>
      listed(each.scan(text, core.policy.root, contextOf(core.policy))?.filter(({ rule }) => rule.keyed));
    expect(byKeys(dismissing)).toEqual(byKeys(thorough));
  }),
);

it.each([
  ['input_userauth_request: 7f3a', {}, true],
  ['Mobile Safari/537.36"', { presets: ['pci'] }, true],
  ['input_userauth_request: 7f3a', { rules: [{ key: 'call.input_userauth_request', action: 'redact' }] }, false],
  ['input_userauth_request: 7f3a', { rules: [{ key: /request$/, action: 'redact' }] }, false],
])(
  'a harmless key that holds an anchor needs no full scan, unless a rule may name it: %s %j',
  (text, policy, clear) => {
    const own = createRedactor(policy);
    expect(coreOf(own).policy.scanner.clears(text)).toBe(clear);
    expect(own.redact({ call: text }).call).toBe(clear ? text : 'input_userauth_request: [REDACTED]');
  },
);

const terms = [...TERMS.keys()].sort((a, b) => b.length - a.length);
const runTogether = new RegExp(
  `^(?<before>.*?)(?<term>${terms.join('|')})(?<plural>s?)(?<after>|${[...CARRIERS].join('|')})$`,
);
const wordPart = fc.oneof(fc.constantFrom(...terms), fc.constantFrom(...CARRIERS), fc.constantFrom(...'sex'));

holds(
  'a run-together word is split as one expression of all terms splits it',
  fc.property(fc.array(wordPart, { maxLength: 4 }), (parts) => {
    const word = parts.join('');
    expect({ ...splitRunTogether(word) }).toEqual({ ...runTogether.exec(word)?.groups });
  }),
);

const readAll = ({ attributes, body }, pass: Pass) => ({
  attributes: pass.attributes(attributes),
  body: pass.value(body),
});

holds(
  'the short cut for clean text clears only what the full pass leaves unchanged',
  fc.property(text, (text) => redactor.redactText(text) === redactor.redact(text)),
);

const data = fc.letrec((tie) => ({
  object: fc.dictionary(
    fc.constantFrom(
      'a',
      'name',
      'value',
      'pin',
      'data',
      'kind',
      'args',
      'route',
      'url',
      'sql',
      'params',
      'db.statement',
    ),
    tie('value'),
    { maxKeys: 3 },
  ),
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      'token',
      'Secret',
      '--password',
      'x',
      '/a/:token',
      '/a/:id',
      '/a/12345678',
      '[REDACTED]',
      'select a from b',
      7,
      4242424242424242,
      true,
      null,
    ),
    text,
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));

holds(
  'the quick pass gives what the full pass does',
  fc.property(fc.record({ attributes: data.object, body: data.value }), (record) => {
    expect(redactRecord(core, record, readAll)).toEqual(readRecord(core.policy, record, readAll, { copies: true }));
  }),
);

it('takes a marker under a sensitive key in the quick pass, unless a rule may act on it', () => {
  const record = { attributes: { form: { password: '[REDACTED]' } }, body: undefined };
  const twice = (policy) => {
    const own = coreOf(createRedactor(policy));
    redactRecord(own, record, readAll);
    const visit = vi.spyOn(Walk.prototype, 'visit').mockClear();
    return [redactRecord(own, record, readAll).attributes.form, visit.mock.calls.length > 0];
  };
  expect(twice({})).toEqual([{ password: '[REDACTED]' }, false]);
  expect(twice({ rules: [{ key: 'password', action: 'remove' }] })).toEqual([{}, true]);
});

it("reads a serializer's result in the quick pass, unless its class has a mark or a rule", () => {
  class Account {}
  class Marked {}
  markFields(Marked, { sensitive: ['plan'] });
  const twice = (object, policy = {}) => {
    const own = coreOf(createRedactor(policy));
    const record = { attributes: { account: withClassOf(object, { plan: 'gold' }) }, body: undefined };
    redactRecord(own, record, readAll);
    const visit = vi.spyOn(Walk.prototype, 'visit').mockClear();
    return [redactRecord(own, record, readAll).attributes.account, visit.mock.calls.length > 0];
  };
  expect(twice(new Account())).toEqual([{ plan: 'gold' }, false]);
  expect(twice(new Marked())).toEqual([{ plan: '[REDACTED]' }, true]);
  expect(twice(new Account(), { rules: [{ type: Account, action: 'redact' }] })).toEqual(['[REDACTED]', true]);
});

it('stops trying the quick pass on an object that always has a secret, and goes back to it', () => {
  const own = coreOf(createRedactor());
  const visit = vi.spyOn(Walk.prototype, 'visit');
  // Each pass that enters `req` reads this once, and the full pass always does.
  const host = vi.fn(() => 'a');
  const send = (headers, times) => {
    const req = Object.assign(Object.defineProperty({}, 'host', { get: host, enumerable: true }), { headers });
    for (let i = 0; i < times; i++) redactRecord(own, { attributes: { req }, body: undefined }, readAll);
  };
  send({ accept: '*/*', cookie: 'a=1' }, 64);
  const tries = host.mock.calls.length - 64;
  expect(tries).toBeGreaterThan(0);
  expect(tries).toBeLessThan(10);
  send({ accept: '*/*' }, 16);
  visit.mockClear();
  send({ accept: '*/*' }, 1);
  expect(visit).not.toHaveBeenCalled();
});

holds(
  'a route is dismissed only if none of its parameters could be hidden',
  fc.property(
    fc.array(
      fc.tuple(
        fc.constantFrom('', ':', '{', '{*', '[', '[[...', '<string:', '*', 'v1.:'),
        fc.constantFrom('id', 'token', 'userId', 'resetCode', 'key', 'orders', 'api_key'),
      ),
      { minLength: 1, maxLength: 3 },
    ),
    (steps) => {
      const value = steps.map(([sign, name]) => `/${sign}${name}`).join('');
      const url = steps.map(([sign, name]) => (sign === '' ? `/${name}` : '/v1.amberMuleLantern42')).join('');
      const { mayName } = core.policy.root.policy;
      const { names = [] } = routeParameters.judge({ key: 'route', value, holders: [], sibling: () => url }) ?? {};
      expect(routeParameters.dismisses(value, mayName) && names.some(([name]) => mayName(name))).toBe(false);
    },
  ),
);

holds(
  'heads are found wherever they are, however many there are',
  fc.property(fc.array(fc.string({ minLength: 1, maxLength: 12 }), { maxLength: 40, size: 'max' }), (values) => {
    const heads = new Heads();
    for (const value of values) heads.add(value);
    const text = values.join('~');
    const found = new Set();
    heads.forEach(text, (at) => (found.add(at), at));
    for (const value of values) expect([heads.occurIn(value), found.has(text.indexOf(value))]).toEqual([true, true]);
  }),
);

holds(
  'the longest literal is found at each place',
  fc.property(fc.array(fc.stringMatching(/^[ab]{1,6}$/)), fc.stringMatching(/^[ab]{1,11}$/), (values, text) => {
    const lengths = values.filter((value) => text.startsWith(value)).map(({ length }) => length);
    const literals = new Literals(values.map((value) => [value, value]));
    expect(literals.matchAt(text, 0)?.end ?? 0).toBe(Math.max(0, ...lengths));
  }),
);

it('reads each string of a clean record once, and no key that it has seen', () => {
  const own = coreOf(createRedactor());
  const record = { attributes: { route: '/orders/7', status: 200, 'user.agent': 'curl/8' }, body: 'order placed' };
  redactRecord(own, record, readAll);
  const some = vi.spyOn(Anchors.prototype, 'some');
  const result = redactRecord(own, record, readAll);
  expect(some.mock.calls.map(([text]) => text)).toEqual(['/orders/7', 'curl/8', 'order placed']);
  expect(result.attributes).toBe(record.attributes);
});

it('stops reading a clean text that keeps coming, unless a record knows it for a secret', () => {
  const own = coreOf(createRedactor());
  const record = { attributes: { note: 'amber mule lantern' }, body: undefined };
  for (let i = 0; i < 100; i++) redactRecord(own, record, readAll);
  const some = vi.spyOn(Anchors.prototype, 'some');
  redactRecord(own, record, readAll);
  expect(some).not.toHaveBeenCalled();
  const { attributes } = redactRecord(own, { ...record, body: { password: 'amber mule lantern' } }, readAll);
  expect([attributes.note, own.policy.clean.has('amber mule lantern', own.policy.root)]).toEqual(['[REDACTED]', false]);
});

it('stops scanning a clean stack trace that keeps coming', () => {
  const own = coreOf(createRedactor());
  const stack = `Error: no token=\n${'    at run (/app/node_modules/.pnpm/@acme+db@1.2.3/pool.js:3:7)\n'.repeat(30)}`;
  const record = { attributes: { 'exception.stacktrace': stack }, body: undefined };
  for (let i = 0; i < 40; i++) redactRecord(own, record, readAll);
  const scan = vi.spyOn(Scanner.prototype, 'scan');
  expect(redactRecord(own, record, readAll).attributes).toBe(record.attributes);
  expect(scan).not.toHaveBeenCalled();
});

it.each([
  ['another key', { order_id: '4242424242424242' }, { note: '4242424242424242' }, '[REDACTED]'],
  ['an escape', { note: 'was tulip%39Harbor' }, { note: 'was tulip%39Harbor', pin: 'tulip9Harbor' }, 'was [REDACTED]'],
  [
    'a statement',
    { note: 'SELECT a FROM b LIMIT 7' },
    { 'db.query.text': 'SELECT a FROM b LIMIT 7' },
    'SELECT a FROM b LIMIT ?',
  ],
])('a text that was clean many times is still read with %s', (_, first, then, expected) => {
  const own = coreOf(createRedactor());
  for (let i = 0; i < 100; i++)
    expect(redactRecord(own, { attributes: first, body: undefined }, readAll).attributes).toEqual(first);
  expect(Object.values(redactRecord(own, { attributes: then, body: undefined }, readAll).attributes)[0]).toBe(expected);
});

it('passes over a long text once, however much is in it and however many rules there are', () => {
  const rules = Array.from({ length: 200 }, (_, i) => ({ value: `known-${i}-value`, action: 'redact' as const }));
  const { redactText } = createRedactor({ rules });
  const long = 'mail to ann@example.com with known-7-value failed; '.repeat(100);
  const encode = vi.spyOn(TextEncoder.prototype, 'encodeInto');
  expect(redactText(long)).toBe('mail to [REDACTED] with [REDACTED] failed; '.repeat(100));
  expect(encode.mock.calls.map(([text]) => text).join('')).toBe(long);
});

it('caches a bounded number of keys, wherever they come from', () => {
  const redactor = createRedactor();
  const name = (i: number) => i.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
  for (let i = 0; i < MAX_CACHED_KEYS; i++) {
    redactor.redact({ [name(i)]: [{ a: `${name(i)}_token=1 {"${name(i)}":"@"}` }] });
    expect(coreOf(redactor).policy.root.cached).toBeLessThanOrEqual(MAX_CACHED_KEYS);
  }
});
