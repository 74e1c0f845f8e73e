import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { beginsAsValue, isPlaceholderValue, isRemark } from './remarks.ts';
import { isFlag, isState } from './settings.ts';

it.each([
  'required',
  'Required',
  'too short',
  'is required',
  'not set',
  'too_small',
  'has already been taken',
  "can't be blank",
  'must be at least 8 characters',
  'Invalid email address',
  'Path `password` is required.',
  'String must contain at least 8 character(s)',
  'Too small: expected string to have >=8 characters',
  'Invalid input: expected string, received undefined',
  'Expected string, received number',
  '"password" length must be at least 8 characters long',
  '"password" is not allowed to be empty',
  'password is a required field',
  'newPassword must be longer than or equal to 8 characters',
  'password should not be empty',
  'password is not strong enough',
  'must NOT have fewer than 8 characters',
  'must match pattern "^[a-zA-Z0-9]+$"',
  'Passwords do not match',
])('%s is a remark', (text) => {
  expect(isRemark(text)).toBe(true);
});

it.each([
  '',
  'amber mule lantern',
  'correct horse battery staple',
  'life is too short',
  'this is my password',
  'wrong turn at albuquerque',
  'required1',
  'invalid!pass',
  'password',
  'must be tulip9Harbor',
])('%s is not a remark', (text) => {
  expect(isRemark(text)).toBe(false);
});

it.each([
  '${API_KEY}',
  '$CI_JOB_TOKEN',
  '$PGPASSWORD',
  '{{ secret }}',
  '${{ secrets.NPM_TOKEN }}',
  '%API_KEY%',
  '<your-token>',
  'YOUR_API_KEY',
  '****',
  'undefined',
  'Bearer ${TOKEN}',
])('%s is a placeholder', (text) => {
  expect(isPlaceholderValue(text)).toBe(true);
});

it.each(['$tulip9Harbor', '$ECRET1', '${PW:-tulip9Harbor}', '${A}tulip', '<a1b2c3>', '***a', '$2b$10$abc', ''])(
  '%s is not a placeholder',
  (text) => {
    expect(isPlaceholderValue(text)).toBe(false);
  },
);

it('a text that begins as a value does is no remark, placeholder, flag or state', () => {
  const piece = fc.constantFrom(
    ...['required', 'min', 'must be', 'password', 'too short', 'YOUR', 'KEY', 'Bearer', '${A1}', 'xxx', 'null', 'on'],
    ...['n/a', 'read', 'arn:aws:iam::1:role/a', '(8)', '8', '@', ' ', ' ', '_', '-', '.', '+'],
  );
  const property = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
    const text = pieces.join('');
    return !(beginsAsValue(text) && [isRemark, isPlaceholderValue, isFlag, isState].some((test) => test(text)));
  });
  fc.assert(property, { numRuns: 20_000 });
  expect(['tulip9Harbor', 'ann.lee@example.com', '4821', 'min 8'].map(beginsAsValue)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
