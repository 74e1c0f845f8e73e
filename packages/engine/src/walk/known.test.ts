import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Heads } from '../find/heads.ts';
import { createRedactor, hide, hideVariables, secret } from '../index.ts';

const R = '[REDACTED]';
const PW = 'tulip9Harbor';
const { redact, redactText } = createRedactor();

describe('hide', () => {
  const VALUE = 'amber/mule "lantern"';

  test('applies to every redactor, in every encoding, until it is forgotten', () => {
    const texts = [
      VALUE,
      encodeURIComponent(VALUE),
      JSON.stringify({ a: JSON.stringify({ b: VALUE }) }),
      btoa(`x:${VALUE}`),
    ];
    for (let i = 0; i < 400; i++) redact(texts);
    const forget = hide(secret(VALUE));
    const keeping = createRedactor({ presets: [], rules: [{ key: 'kept', action: 'keep' }] });
    for (const text of texts) {
      expect([redactText(text), keeping.redact({ kept: text }).kept]).toEqual(
        Array(2).fill(expect.stringContaining(R)),
      );
    }
    expect(redact({ [VALUE]: Buffer.from(VALUE) })).toEqual({ [R]: Buffer.from(R) });
    forget();
    expect(redact(texts)).toBe(texts);
  });

  test('counts its calls, and forgets once for each', () => {
    const [first, second] = [hide(PW), hide(PW)];
    first();
    first();
    expect(redactText(PW)).toBe(R);
    second();
    expect(redactText(PW)).toBe(PW);
  });

  test('takes many values, short ones and numbers', () => {
    const values = ['k7Q', '77120034', ...Array.from({ length: 500 }, (_, i) => `v${i}-Zq8x${i}wPk`)];
    for (const value of values) onTestFinished(hide(value));
    expect(redact(['a k7Q b', 77120034, `x${values[300]}y`, 'v300-other'])).toEqual([
      `a ${R} b`,
      R,
      `x${R}y`,
      'v300-other',
    ]);
  });

  test.each([undefined, '', '  ', 7, secret('')])('refuses %o', (value) =>
    expect(() => hide(value)).toThrow(TypeError),
  );
});

test('heads are found wherever a plain search finds them', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'abé'), minLength: 1, maxLength, size: 'max' });
  const property = fc.property(fc.array(text(12), { maxLength: 9 }), text(60), (values, rest) => {
    const [heads, found, whole] = [new Heads(), new Set(), rest + values.join('b')];
    for (const value of values) heads.add(value);
    heads.forEach(whole, (at) => (found.add(at), at));
    return [...whole].every(
      (_, at) => found.has(at) === values.some((value) => whole.startsWith(value.slice(0, 8), at)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('a learnt value', () => {
  test.each([
    [{ password: PW }, `tried x${PW}2`, `tried x${R}2`],
    [{ password: 'sunshine' }, 'sunshine, not sunshines', `${R}, not sunshines`],
    [{ password: `${PW}Lantern` }, `cut at ${PW}L`, `cut at ${R}`],
    [{ credentials: { password: 'sunshine', key: 'Zq8xwPk41a' } }, 'sunshine Zq8xwPk41a', `${R} ${R}`],
    [{ cookie: 'sid=Zq8xwPk41aZq8x; Path=/shop/basket' }, 'Zq8xwPk41aZq8x at /shop/basket', `${R} at /shop/basket`],
    [
      { 'http.route': '/v/:id/:otp', 'url.path': '/v/1042/4821' },
      'otp 4821, order 1042, 48210',
      `otp ${R}, order 1042, 48210`,
    ],
  ])('of %j goes from %j', (fields, note, expected) => expect(redact({ note, ...fields }).note).toBe(expected));

  test.each([
    [{ password: 'postgres' }, 'postgres or postgresql'],
    [{ password: 'password', token: 'required' }, 'a password is required'],
    [{ api_key: '${API_KEY}', secret: 'is not allowed to be empty' }, '${API_KEY} is not allowed to be empty'],
    [{ client_secret: 'pi_3Zq8xwPk41aZq8x_secret_Yk2' }, 'pi_3Zq8xwPk41aZq8x'],
    [
      { authorization: { action: 'Shop.Orders/items/write', at: '2026-01-02T03:04:05Z' } },
      'Shop.Orders/items/write 2026-01-02T03:04:05Z',
    ],
  ])('of %j does not spread to %j', (fields, note) => expect(redact({ note, ...fields }).note).toBe(note));
});

describe('a route', () => {
  const pathOf = (route, path) => redact({ 'url.path': path, 'http.route': route })['url.path'];

  test.each([
    ['/exports/:exportId/:accessToken', '/exports/ex-2291/ea4660', `/exports/ex-2291/${R}`],
    ['/{api_key}/feed', '/mounted/ea4660/feed', `/mounted/${R}/feed`],
    ['/u/[email]', '/u/ann%40shop', `/u/${R}`],
    ['/s/:code', '/s/ea466025d82a67ab336c', `/s/${R}`],
    ['/s/:secret/*', '/s/ea4660/a/b', `/s/${R}/a/b`],
  ])('%s hides its parameter in %s', (route, path, expected) => expect(pathOf(route, path)).toBe(expected));

  test.each([
    ['/orders/:orderId', '/orders/22dc2dc3f1568ea499eb000c'],
    ['/countries/:code', '/countries/sweden'],
    ['/tokens/:tokenId', '/tokens/22dc2dc3'],
    ['/other/:token', '/orders/22dc2dc3'],
  ])('%s leaves %s', (route, path) => expect(pathOf(route, path)).toBe(path));
});

test("the environment's credentials are hidden, and its other values are not", () => {
  const hidden = [
    'Zq8xwPk41aZq8x01',
    'amber mule lantern',
    'p@ss9Word77',
    'Zq8xwPk41aZq8x02',
    'Zq8xwPk41aZq8x03',
    '/q8xwPk41aZq8x0/Yk2Lm5Np7Qr9St1Uv3Wx5Yz',
  ];
  const ordinary = {
    POSTGRES_PASSWORD: 'shopservice',
    POSTGRES_USER: 'shopservice',
    PGPASSWORD: 'postgres',
    PWD: '/srv/shop-service',
    GOOGLE_APPLICATION_CREDENTIALS: '/run/secrets/google.json',
    TOKEN_URL: 'https://login.example.com/oauth2/token',
    TOKEN_RENEWAL: 'automatic-mode',
    SORT_KEY: 'created_at_descending',
    NEXT_PUBLIC_MAPS_KEY: 'Zq8xwPk41aZq8x09',
  };
  const forget = hideVariables({
    ...ordinary,
    MAILGUN_KEY: hidden[0],
    DB_PASSWORD: hidden[1],
    DATABASE_URL: `postgres://shop:${encodeURIComponent(hidden[2])}@db.test/shop`,
    OTEL_EXPORTER_OTLP_HEADERS: `x-api-key=${hidden[3]}`,
    SQL_CONNECTION: `Server=db.test;Password=${hidden[4]};`,
    AWS_SECRET_ACCESS_KEY: hidden[5],
  });
  const shown = [...Object.values(ordinary), 'shop at db.test'];
  expect([...hidden, ...shown].map((value) => redactText(`saw ${value}.`))).toEqual(
    [...hidden.map(() => R), ...shown].map((value) => `saw ${value}.`),
  );
  forget();
  expect(redactText(hidden[0])).toBe(hidden[0]);
});
