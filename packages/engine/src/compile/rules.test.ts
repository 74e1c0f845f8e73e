import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createRedactor, secret } from '../index.ts';

const R = '[REDACTED]';
const hashKey = 'k'.repeat(32);
const hmac = (text) => createHmac('sha256', hashKey).update(text).digest('hex').slice(0, 32);
const redact = (rules, value, policy = {}) => createRedactor({ hashKey, rules, ...policy }).redact(value);

describe('every matcher with every action', () => {
  const VALUE = '203.0.113.77';
  const matchers = {
    name: { key: 'peer' },
    path: { key: 'conn.peer' },
    star: { key: 'conn.*' },
    glob: { key: 'pe*' },
    globstar: { key: '**.peer' },
    expression: { key: /^conn\.pe+r$/ },
    'expression in text': { key: '/^conn\\.PEER$/i' },
    pattern: { pattern: '203\\.[\\d.]+' },
    detector: { detector: 'ip' },
    'own detector': { detector: { pattern: /203\.[\d.]+/, keywords: ['peer'] } },
    value: { value: VALUE },
    type: { type: 'string' },
    when: { when: (_, value) => value === VALUE },
  };
  const actions = [
    [{ action: 'redact' }, R],
    [{ action: 'redact', marker: '<"peer">' }, '<"peer">'],
    [{ action: 'partial', first: 1, last: 2, mask: '#' }, '2#########77'],
    [{ action: 'hash' }, hmac(VALUE)],
    [{ action: 'network' }, '203.0.113.0'],
    [{ action: 'date' }, R],
    [{ action: 'keep' }, VALUE],
    [{ action: (value) => (value === VALUE ? 'changed' : value) }, 'changed'],
    [{ action: 'remove' }, undefined],
  ];
  const cases = Object.entries(matchers).flatMap(([name, matcher]) =>
    actions.map(([action, expected]) => [name, action, matcher, expected]),
  );

  test.each(cases)('%s, %j', (name, action, matcher, expected) => {
    // The preset would hide the address, so `keep` has something to prove.
    const presets = action.action === 'keep' ? ['gdpr'] : ['default'];
    const ranged = 'pattern' in matcher || 'detector' in matcher || 'value' in matcher;
    const redactor = createRedactor({ hashKey, presets, rules: [{ ...matcher, ...action }] });
    const whole = expected ?? (ranged ? '' : undefined);
    const inputs = [
      { 'conn.peer': VALUE, n: 1 },
      { conn: { peer: VALUE }, n: 1 },
    ];
    const [flat, nested] = inputs.map(redactor.redact);
    const text = redactor.redactText(JSON.stringify(inputs[1]));

    expect(flat).toEqual({ 'conn.peer': whole, n: 1 });
    expect('conn.peer' in flat).toBe(whole !== undefined);
    expect(nested).toEqual({ conn: { peer: whole }, n: 1 });
    expect(JSON.parse(text)).toEqual({ conn: { peer: whole ?? R }, n: 1 });
    if (action.action === 'hash') return;
    expect([flat, nested].map(redactor.redact)).toEqual([flat, nested]);
    expect(redactor.redactText(text)).toBe(text);
  });
});

describe('key', () => {
  test.each([
    ['customer_ref', ['customerRef', 'CUSTOMER-REF', 'a.b.customer_ref', 'customer_ref.x'], ['customer_refs', 'ref']],
    ['a.b', ['a.b', 'a.b.c', 'a[b]', 'a.0.b', 'baggage.a.b'], ['x.a.b', 'a', 'a.bc']],
    ['.id', ['id'], ['order.id']],
    ['a.*.c', ['a.b.c'], ['a.c', 'a.b.b.c']],
    ['a.**.c', ['a.c', 'a.b.c', 'a.b.b.c'], ['b.c']],
    ['*_ref', ['order_ref', 'orderRef', 'x.order-ref'], ['ref_count', 'xref']],
    [/^x-/g, ['x-a', 'x-b', 'header.x-c'], ['box-a']],
  ])('%s', (key, matching, others) => {
    const all = (keys, value) => Object.fromEntries(keys.map((name) => [name, value]));
    expect(redact([{ key, action: 'redact' }], all([...matching, ...others], 'v'))).toEqual({
      ...all(matching, R),
      ...all(others, 'v'),
    });
  });

  test.each(['items.sku', 'items.*.sku', 'items[*].sku'])('%s goes through arrays', (key) => {
    expect(redact([{ key, action: 'redact' }], { items: [{ sku: 'a', n: 1 }] })).toEqual({ items: [{ sku: R, n: 1 }] });
  });

  test('redact and remove take an object whole, and other actions each value in it', () => {
    const input = { a: { b: 'xy', c: [12] }, list: ['p', 'q'] };
    const key = ['a', 'list'];
    expect(redact([{ key, action: 'redact' }], input)).toEqual({ a: R, list: [R, R] });
    expect(redact([{ key, action: 'remove' }], input)).toEqual({});
    expect(redact([{ key, action: 'partial' }], input)).toEqual({ a: { b: '**', c: ['**'] }, list: ['*', '*'] });
  });

  test('is found as a label in text', () => {
    expect(redact([{ key: 'ref', action: 'hash' }], 'GET /?ref=abc&n=1')).toBe(`GET /?ref=${hmac('abc')}&n=1`);
  });
});

describe('value', () => {
  const known = 'tr0ub4dor &/+?>>>é3';
  const { redactText } = createRedactor({ rules: [{ value: known, action: 'redact' }] });

  test.each([
    known,
    encodeURIComponent(known),
    new URLSearchParams({ q: known }).toString().slice(2),
    Buffer.from(known).toString('base64'),
    Buffer.from(known).toString('base64url'),
    encodeURIComponent(Buffer.from(known).toString('base64')),
  ])('written as %s', (form) => {
    expect(redactText(`sent ${form} today`)).toBe(`sent ${R} today`);
  });

  test.each(['a', 'ab', 'abc'])('inside longer Base64, after %s', (lead) => {
    const encoded = Buffer.from(`${lead}${known}tail`).toString('base64');
    const output = redactText(encoded);
    expect(output).toContain(R);
    expect(output.replace(R, '').length).toBeLessThan(12);
  });

  test('from the environment, a secret, a key or a number', () => {
    process.env.RULES_TEST_KEY = 'from-the-environment';
    const rules = [{ value: [{ env: 'RULES_TEST_KEY' }, secret('wrapped-value'), '48151623'], action: 'redact' }];
    const input = { a: 'is from-the-environment', 'wrapped-value': 1, n: 48151623, other: 148151623 };
    expect(redact(rules, input)).toEqual({ a: `is ${R}`, [R]: 1, n: R, other: 148151623 });
    delete process.env.RULES_TEST_KEY;
  });
});

describe('detector', () => {
  test('with a checksum, a function or keywords', () => {
    const run = (detector, text) => redact([{ detector: { pattern: 'M\\d+', ...detector }, action: 'redact' }], text);
    expect(run({ pattern: '\\d{11}', validate: 'luhn' }, '79927398713 79927398714')).toBe(`${R} 79927398714`);
    expect(run({ validate: (match) => match.endsWith('1') }, 'M1 M2')).toBe(`${R} M2`);
    expect(run({ keywords: ['Member'], within: 8 }, 'member M1, and far off M2')).toBe(`member ${R}, and far off M2`);
    expect(run({ pattern: undefined, use: 'ip', keywords: ['client'] }, { client: '10.1.2.3', x: '10.1.2.4' })).toEqual(
      {
        client: R,
        x: '10.1.2.4',
      },
    );
  });
});

describe('type', () => {
  class Account {
    id = 1;
  }
  const values = {
    string: 's',
    number: 1,
    boolean: true,
    bigint: 1n,
    array: [],
    object: {},
    date: new Date(0),
    bytes: new Uint8Array(1),
  };

  test.each(Object.keys(values))('%s', (type) => {
    const left = Object.keys(redact([{ type, action: 'remove' }], values));
    expect(left).toEqual(Object.keys(values).filter((key) => key !== type));
  });

  test('a class takes its subclasses too', () => {
    const input = { a: new (class extends Account {})(), e: new RangeError('x'), plain: { id: 1 } };
    expect(redact([{ type: [Account, 'error'], action: 'redact' }], input)).toEqual({ a: R, e: R, plain: { id: 1 } });
  });
});

test.each([
  [
    { key: 'a', type: 'number' },
    { a: 1, b: 1, x: { a: 's' } },
    { a: R, b: 1, x: { a: 's' } },
  ],
  [
    { key: 'a', pattern: 'X\\d' },
    { a: 'X1 y', b: 'X1' },
    { a: `${R} y`, b: 'X1' },
  ],
  [
    { key: 'a', when: (path, value) => path === 'x.a' && value > 1 },
    { a: 2, x: { a: 2 } },
    { a: 2, x: { a: R } },
  ],
  [{ detector: 'ip', pattern: '^10\\.' }, '10.0.0.1 and 11.0.0.1', `${R} and 11.0.0.1`],
  [{ detector: 'ip', value: '10.0.0.1' }, '10.0.0.1 and 11.0.0.1', `${R} and 11.0.0.1`],
  [{ pattern: 'X\\d', when: (_, match) => match === 'X2' }, 'X1 X2', `X1 ${R}`],
  [
    { pattern: 'X\\d', type: Map },
    { m: new Map([['a', 'X1']]), b: 'X1' },
    { m: { a: R }, b: 'X1' },
  ],
])('matchers combine with "and": %j', (matchers, input, expected) => {
  expect(redact([{ ...matchers, action: 'redact' }], input)).toEqual(expected);
});

describe('precedence', () => {
  const alike = (rules, user, expected) => {
    const flat = (fields) => Object.fromEntries(Object.entries(fields).map(([key, value]) => [`user.${key}`, value]));
    expect(redact(rules, flat(user))).toEqual(flat(expected));
    expect(redact(rules, { user })).toEqual({ user: expected });
    expect(JSON.parse(redact(rules, JSON.stringify({ user })))).toEqual({ user: expected });
  };

  test('an earlier rule wins, and any rule wins over a preset', () => {
    const rules = [
      { key: 'user.email', action: 'keep' },
      { key: 'user.note', action: 'scan' },
      { key: 'user', action: 'redact' },
    ];
    const user = { email: 'a@example.com', note: 'to b@example.com', plan: 'pro' };
    alike(rules, user, { email: 'a@example.com', note: `to ${R}`, plan: R });
    expect(redact(rules.toReversed(), { user })).toEqual({ user: R });
  });

  test('an earlier rule on ranges reaches into a kept value, and a later one does not', () => {
    const rules = [
      { value: 'known-value', action: 'redact' },
      { key: 'user', action: 'keep' },
    ];
    const user = { note: 'known-value a@example.com' };
    alike(rules, user, { note: `${R} a@example.com` });
    alike(rules.toReversed(), user, user);
    expect(redact(rules, { user: { 'known-value': 1 } })).toEqual({ user: { [R]: 1 } });
  });

  test('a rule on ranges beats a later key only if it matches all of the value', () => {
    const user = { email: 'a@example.com', password: 'x a@example.com y' };
    alike([{ detector: 'email', action: 'hash' }], user, { email: hmac('a@example.com'), password: R });
  });

  test('a keep pattern exempts its own range alone', () => {
    const rules = [{ pattern: 'help@example\\.com', action: 'keep' }];
    expect(redact(rules, 'help@example.com, a@example.com')).toBe(`help@example.com, ${R}`);
    expect(redact(rules, 'nohelp@example.com')).toBe(`${R}help@example.com`);
    expect(redact(rules, { password: 'help@example.com!x' })).toEqual({ password: R });
  });

  test('overlapping ranges leave no tail', () => {
    const rules = ['abcd', 'cdef'].map((pattern) => ({ pattern, action: 'partial', last: 2 }));
    expect(redact(rules, '-abcdef-')).toBe(`-${R}-`);
  });
});

describe('a function', () => {
  test('changes the value and the key, without displacing another', () => {
    const action = (value, { path, key, rename }) => (rename('b'), `${path} ${key} ${value}`);
    expect(redact([{ key: 'a', action }], { x: { a: 1, b: 2 } })).toEqual({ x: { b: 2, 'b (2)': 'x.a a 1' } });
  });

  test('removes with undefined, and passes with the value itself', () => {
    expect(redact([{ key: 'a', action: () => undefined }], { a: 1 })).toEqual({});
    expect(redact([{ key: 'password', action: (value) => value }], { password: 'x' })).toEqual({ password: R });
  });

  test('is not run on its own result, which the other rules still read', () => {
    const rules = [{ key: 'user', action: ({ id, to }) => ({ id, to }) }];
    const user = { id: 'u1', to: 'a@example.com', plan: 'pro' };
    expect(redact(rules, { user, x: { user } })).toEqual({
      user: { id: 'u1', to: R },
      x: { user: { id: 'u1', to: R } },
    });
  });
});

describe('unlisted', () => {
  const rules = [
    { key: ['http.route', 'credentials.region'], action: 'keep' },
    { key: 'note', action: 'scan' },
    { key: 'ref', action: 'partial', last: 1 },
  ];
  const identity = { 'service.name': 'shop', service: { version: '1' }, trace_id: 'ab', 'telemetry.sdk.name': 'x' };
  const input = {
    ...identity,
    http: { route: '/a', port: 1 },
    credentials: { region: 'eu', id: 'x' },
    note: 'to a@example.com',
    ref: 'abc',
    other: { list: [1, true] },
    'db.statement': 'SELECT 1',
    'service.owner': 'x',
  };
  const listed = { ...identity, note: `to ${R}`, ref: '**c' };

  test('redact', () => {
    expect(redact(rules, input, { unlisted: 'redact' })).toEqual({
      ...listed,
      http: { route: '/a', port: R },
      credentials: { region: 'eu', id: R },
      other: { list: [R, R] },
      'db.statement': R,
      'service.owner': R,
    });
  });

  test('remove', () => {
    const output = redact(rules, input, { unlisted: 'remove' });
    expect(output).toStrictEqual({ ...listed, http: { route: '/a' }, credentials: { region: 'eu' } });
  });

  test('scans text that has no key, and lets no preset list a key', () => {
    const policy = { unlisted: 'remove', presets: ['genai'] };
    expect(redact([], 'to a@example.com', policy)).toBe(`to ${R}`);
    expect(redact([], { 'gen_ai.prompt.name': 'x', s: secret('x') }, policy)).toStrictEqual({});
  });
});

test('a fixed index hides every element of an array, keeps none, and is exact in a flat key', () => {
  const apply = (key, action, value) => createRedactor({ rules: [{ key, action }] }).redact(value);
  const X = '[REDACTED]';
  expect(
    apply('a.200.b[1].c', 'redact', { a: { 200: { b: [{ c: 1, d: 2 }, { c: 3 }] }, 404: { b: [{ c: 4 }] } } }),
  ).toEqual({
    a: { 200: { b: [{ c: X, d: 2 }, { c: X }] }, 404: { b: [{ c: 4 }] } },
  });
  expect(apply('args[1]', 'redact', { args: ['a', 'b'], 'args.0': 'c', 'args.1': 'd' })).toEqual({
    args: [X, X],
    'args.0': 'c',
    'args.1': X,
  });
  expect(apply('a[0].pin', 'keep', { a: [{ pin: 1234 }], 'a.0.pin': 1234 })).toEqual({
    a: [{ pin: X }],
    'a.0.pin': 1234,
  });
  expect(apply('404', 'redact', { 404: 'a', list: ['b'] })).toEqual({ 404: X, list: ['b'] });
});

describe('a key that is itself a value', () => {
  const X = '[REDACTED]';
  const pairs = { list: [['mobile', 'Ann Lee']], object: { name: 'auth', value: 'Ann Lee' } };

  test('lifts no denial', () => {
    const { redact } = createRedactor({ unlisted: 'redact' });
    expect(redact(pairs)).toEqual({ list: [[X, X]], object: { name: X, value: X } });
    expect([redact(pairs.list), redact(pairs.object)]).toEqual([[[X, X]], { name: X, value: X }]);
  });

  test('is read beside rules that do not take the value, and gives way to one that does', () => {
    const pair = { name: 'pin', value: '1234' };
    const under = (rule) => createRedactor({ rules: [rule] }).redact({ pair, text: JSON.stringify(pair) });
    const hidden = { pair: { ...pair, value: X }, text: JSON.stringify({ ...pair, value: X }) };
    expect(under({ type: 'date', action: 'remove' })).toEqual(hidden);
    expect(under({ key: 'value', when: () => false, action: 'keep' })).toEqual(hidden);
    expect(under({ key: 'pair.value', action: 'keep' })).toEqual({ ...hidden, pair });
  });

  test.each(['scan', 'redact'])('is still read under a scan rule, with unlisted: %s', (unlisted) => {
    const { redact } = createRedactor({ unlisted, rules: [{ key: ['list', 'object'], action: 'scan' }] });
    const given = { list: [['pin', '1234']], object: { name: 'pin', value: '1234' } };
    expect(redact(given)).toEqual({ list: [['pin', X]], object: { name: 'pin', value: X } });
    expect(redact(pairs)).toEqual(pairs);
  });
});

test.each([
  ['payload.*', '{"a":"hello","b":7}', '{"a":"[REDACTED]","b":"[REDACTED]"}'],
  ['payload.*', 'a=hello&b=7', 'a=REDACTED&b=REDACTED'],
  ['payload.*.*', '{"a":{"b":"hello"},"c":"stays"}', '{"a":{"b":"[REDACTED]"},"c":"stays"}'],
  ['payload.10', '["hello"]', '["[REDACTED]"]'],
  ['payload.*', 'plain words stay', 'plain words stay'],
])('%s reaches into the text %s under its key, and into no other', (key, text, expected) => {
  const { redact } = createRedactor({ rules: [{ key, action: 'redact' }] });
  for (let i = 0; i < 40; i++)
    expect(redact({ other: text, payload: text })).toEqual({ other: text, payload: expected });
  const nested = JSON.stringify({ payload: text });
  expect(JSON.parse(redact({ line: nested }).line)).toEqual({ payload: expected });
});

test('applies a pattern under its key, and in JSON, to a text that is clean elsewhere', () => {
  const { redact } = createRedactor({
    rules: [
      { key: 'note', pattern: /\d{6}/, action: 'redact' },
      { pattern: /^LC-\d+$/, action: 'redact' },
    ],
  });
  const given = { other: 'the code is 481516', note: 'the code is 481516', list: '["LC-42"]', words: 'on LC-42' };
  for (let i = 0; i < 40; i++)
    expect(redact(given)).toEqual({ ...given, note: 'the code is [REDACTED]', list: '["[REDACTED]"]' });
});
