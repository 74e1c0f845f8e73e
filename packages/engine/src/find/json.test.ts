import { expect, it } from 'vitest';
import { createRedactor } from '../redactor.ts';

const { redactText } = createRedactor();
const R = '[REDACTED]';

it.each([
  ['{"password":"a \\"b\\", c","id":1}', `{"password":"${R}","id":1}`],
  ['{ "pin" : 7391 ,\n "big": 12345678901234567890 }', `{ "pin" : "${R}" ,\n "big": 12345678901234567890 }`],
  ['{"credentials":{"a":"}","b":[1]},"id":1}', `{"credentials":"${R}","id":1}`],
  ['{"password":null,"token":true,"secret":""}', '{"password":null,"token":true,"secret":""}'],
  ['{"pass\\u0077ord":"abc"}', `{"pass\\u0077ord":"${R}"}`],
  ['{"to":"hi\\nann\\u0040example.com\\n"}', `{"to":"hi\\n${R}\\n"}`],
  ['{"ann@example.com":1}', `{"${R}":1}`],
  ['{"n":4242424242424242,"order_id":4242424242424242}', `{"n":"${R}","order_id":4242424242424242}`],
  ['[4242424242424242,1]', `["${R}",1]`],
  ['"password=\\"a b\\""', `"password=\\"${R}\\""`],
  ['{"log":"GET /\\r\\nCookie: a=1\\r\\nHost: h"}', `{"log":"GET /\\r\\nCookie: ${R}\\r\\nHost: h"}`],
  ['{"url":"https:\\/\\/u:p@h.test\\/"}', '{"url":"https:\\/\\/REDACTED:REDACTED@h.test\\/"}'],
  ['got {"token":"abc"} then token=def', `got {"token":"${R}"} then token=${R}`],
  ['credentials={"user":"ann"} next', `credentials=${R} next`],
  ['{"id":1,"password":"cut sh', `{"id":1,"password":"${R}`],
  ['{"id":1,"credentials":{"blob":"cut sh', `{"id":1,"credentials":"${R}"`],
  ['{"a":undefined,"password":"abc","pin":7391}', `{"a":undefined,"password":"${R}","pin":"${R}"}`],
  ['t":"x","password":"abc"}', `t":"x","password":"${R}"}`],
  ['["say password="abc" now', `["say password="${R}" now`],
  ['{"a":"x\\\\"b","password":"abc"}', `{"a":"x\\\\"b","password":"${R}"}`],
  ['q=%7B%22pin%22%3A7391%7D', `q=%7B%22pin%22%3A%22${R}%22%7D`],
])('%s', (text, expected) => {
  expect(redactText(text)).toBe(expected);
  expect(redactText(expected)).toBe(expected);
});

it('keeps every layer of JSON inside JSON valid', () => {
  const wrap = (value: unknown, layers: number): string =>
    JSON.stringify(layers === 0 ? value : { payload: wrap(value, layers - 1) });
  for (let layers = 0; layers < 7; layers++) {
    expect(redactText(wrap({ pin: 7391, token: 'a"b', id: 1 }, layers))).toBe(
      wrap({ pin: R, token: R, id: 1 }, layers),
    );
  }
});

it('escapes a marker that JSON cannot hold as it is', () => {
  const redactor = createRedactor({ marker: '"\\\n' });
  expect(JSON.parse(redactor.redactText('{"pin":1234,"to":"ann@example.com"}'))).toEqual({ pin: '"\\\n', to: '"\\\n' });
});

it('cuts a match that crosses punctuation down to the values in it', () => {
  const redactor = createRedactor({ rules: [{ pattern: '"acct":\\s*"?\\d+|\\d{7}', action: 'redact' }] });
  expect(redactor.redactText('{"acct":"12","b":{"acct": 34},"c":912345678.5,"d":"x"}')).toBe(
    `{"acct":"${R}","b":{"acct": "${R}"},"c":"${R}","d":"x"}`,
  );
});

it('replaces JSON that is nested beyond the depth limit', () => {
  const text = `${'{"a":'.repeat(5000)}"ann@example.com"${'}'.repeat(5000)}`;
  expect(redactText(text)).toBe(`${'{"a":'.repeat(64)}"[LIMIT:maxDepth]"${'}'.repeat(64)}`);
});
