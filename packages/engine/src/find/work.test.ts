import { expect, test } from 'vitest';
import { createRedactor } from '../index.ts';

const LIMIT = '[LIMIT:recordSize]';
const { redact, redactText } = createRedactor();
const rows = (count) => JSON.stringify(Array.from({ length: count }, (_, id) => ({ id, password: `tulip${id}` })));

test('past the budget of a record, large values become a marker and small ones arrive', () => {
  const stack = 'at run (app.js:3:7)\n'.repeat(200);
  const pages = Array(100).fill(rows(25_000));
  const result = redact({ first: 'o-41', pages, bytes: Buffer.from(pages[0]), stack, last: 'to ann@example.com' });
  expect(JSON.parse(result.pages[0])[7]).toEqual({ id: 7, password: '[REDACTED]' });
  expect(result.pages.filter((page) => page.includes('tulip'))).toEqual([]);
  expect({ ...result, pages: result.pages.at(-1) }).toEqual({
    first: 'o-41',
    pages: LIMIT,
    bytes: LIMIT,
    stack,
    last: 'to [REDACTED]',
  });
  expect(redact({ next: pages[0] }).next).not.toBe(LIMIT);
});

test('the budget covers statements, and values that are hashed or masked', () => {
  const masking = createRedactor({ rules: [{ key: 'masked', action: 'hash' }], hashKey: 'k'.repeat(16) });
  expect(masking.redact({ masked: Array(100).fill('x'.repeat(1e6)) }).masked.at(-1)).toBe(LIMIT);
  const statement = `INSERT INTO t VALUES ${'(1),'.repeat(1e6)}(2)`;
  expect(redact({ 'db.statement': statement })).toEqual({ 'db.statement': LIMIT });
});

test('large records that services do log are read whole', () => {
  const pages = Array(10).fill(`[${'{"id":17,"note":"boxed"},'.repeat(40_000)}0]`);
  expect(redact({ pages }).pages).toEqual(pages);
  expect(JSON.parse(redactText(rows(100_000))).at(-1)).toEqual({ id: 99_999, password: '[REDACTED]' });
});

test('a text that ran out of work is not read again for the values that the record repeats', () => {
  let calls = 0;
  const counting = createRedactor({ rules: [{ detector: 'email', action: () => `mail ${++calls}` }] });
  const large = `to ann@example.com ${'{"password":"tulip9Harbor"} '.repeat(100_000)}`;
  const payload = [1, 2].reduce((text) => JSON.stringify({ text }), large);
  const result = counting.redact({ first: 'was amber7Mule', payload, token: 'amber7Mule' });
  expect(result).toEqual({ first: 'was [REDACTED]', payload: LIMIT, token: '[REDACTED]' });
  expect(calls).toBe(1);
});
