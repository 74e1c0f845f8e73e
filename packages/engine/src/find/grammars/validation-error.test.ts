import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { createRedactor } from '../../index.ts';

const { redactText } = createRedactor();

// «» enclose what becomes the marker.
const input = (text: string) => text.replace(/[«»]/g, '');
const output = (text: string) => text.replace(/«[^»]*»/g, '[REDACTED]');

function check(cases: string[]) {
  it.each(cases)('%s', (text) => {
    for (const wrap of [(x: string) => x, (x: string) => JSON.stringify({ stack: `Error: ${x}\n    at run` })]) {
      expect(redactText(wrap(input(text)))).toBe(wrap(output(text)));
      expect(redactText(wrap(output(text)))).toBe(wrap(output(text)));
    }
  });
}

describe('messages that name the field', () => {
  const messages = [
    'Path `FIELD` (`«a`b) c»`, length 6) is shorter than the minimum allowed length (16).',
    'Path `FIELD` (`«oak»`) is longer than the maximum allowed length (2).',
    'Path `FIELD` («4821») is less than minimum allowed value (10000).',
    'Path `FIELD` is invalid («oak»).',
    "Trying to set Account.FIELD of type 'string' to «4821» of type 'number'",
    '`«oak»` is not a valid enum value for path `FIELD`.',
    'Validator failed for path `user.FIELD` with value `«oak»`',
    'Cast to [Number] failed for value "«[ \'oak\' ]»" (type string) at path "FIELD.0" for model "User"',
    '"FIELD[0]" with value "«o"ak»" fails to match the required pattern: /x/',
    '"New FIELD" with value "«oak»" matches the inverted x pattern',
    'FIELD with value «oak» fails to match the x pattern',
    'FIELD must be a `number` type, but the final value was: `NaN` (cast from the value `«"oak"»`).',
    'The value of FIELD could not be cast to a value that satisfies the schema type: "number". \n\nattempted value: «oak» \nresult of cast: NaN',
    '{\n  "FIELD" \x1b[31m[1]\x1b[0m: "«oak»",\n  "id" [2, 3]: 7\n}',
    '└─ ["FIELD"]\n   └─ Expected string, actual «482»',
    'FIELD:\n  type: string\n  minLength: 8\n  example: «oak & ash»\nid:\n  type: integer\n  default: 7',
    'At path: FIELD -- Expected a string, but received: «482»',
    'FIELD must be matched by x (was "«oak»")',
    'The "FIELD" argument must be of type string. Received type number («4821»)',
    'Invalid value "«oak»" supplied to : { user: User }/user: User/FIELD: number',
    'Invalid value «4821» supplied to : Login/FIELD: (string | null)/0: string, Invalid value 7 supplied to : Login/id: string',
    'Variable "$FIELD" got invalid value «4821»; String cannot represent a non string value: «4821»',
    'Variable "$in" got invalid value "«elm4»" at "in.FIELD"; Value "«elm4»" does not exist in "E" enum.',
    'Variable "$in" has invalid value at .FIELD: Int cannot represent non-integer value: "«oak»"',
  ];
  check(messages.map((text) => text.replace('FIELD', 'password')));
  check(messages.map((text) => input(text).replace('FIELD', 'plan')));
  check(['Path `pin` is required.', 'password.0: Cast to [Number] failed for value "«oak»" at path "password.0"']);

  it('hides a value that was cut short', () => {
    expect(redactText('Path `password` (`oak')).toBe('Path `password` (`[REDACTED]');
    expect(redactText('Cast to Number failed for value "48-2')).toBe('Cast to Number failed for value "[REDACTED]');
  });

  it("applies a user's key rules", () => {
    const own = createRedactor({ rules: [{ key: 'nickname', action: 'redact' }] });
    expect(own.redactText('Path `nickname` is invalid (oak).')).toBe('Path `nickname` is invalid ([REDACTED]).');
  });
});

describe('messages that name no field', () => {
  check([
    'String cannot represent a non string value: «4821»',
    'Expected value of type "In", found "«elm4Fox»".',
    'Syntax Error: Expected ":", found String "«elm4Fox»".',
    "Invalid enum value. Expected 'a', received '«elm4Fox»'",
    'Invalid format: Expected /x/ but received "«elm4Fox»"',
    'Invalid value "«elm4Fox»" supplied to : number',
    'Invalid value "gold" supplied to : Plan',
    'Invalid value "elm4Fox" supplied to the parser',
    'Int cannot represent non-integer value: 12.5',
    'Value "GOLD" does not exist in "Plan" enum.',
    "Invalid enum value. Expected 'free' | 'team', received 'platinum'",
    'Invalid length: Expected <=1000 but received 2048',
    'received 20480 bytes, found 3 with value 7',
  ]);
});

describe("JSON.parse's excerpt", () => {
  check([
    `Unexpected token 'o', ..."assword": «oak»}" is not valid JSON`,
    `Unexpected token ''', ..."password":'«oak-and-e»"... is not valid JSON`,
    `Unexpected token 'x', ..."«dune»","b":x, "c":123"... is not valid JSON`,
    `Unexpected token 'e', "«elm4Fox»" is not valid JSON`,
    `Unexpected token 't', "{"plan": team}" is not valid JSON`,
    `Unexpected token 't', ..."uantity": two}" is not valid JSON`,
    `Unexpected token '<', "<!DOCTYPE "... is not valid JSON`,
    `Unexpected token 'I', "Internal S"... is not valid JSON`,
  ]);

  it.each(['{"plan":"team","password": elm4Fox}', '{\n  "api_key": \'elm4Fox\'\n}', '{"pin":"elm4",}x', 'elm4Fox'])(
    'as this runtime writes it for %j',
    (json) => {
      const parse = () => {
        try {
          JSON.parse(json);
        } catch (error) {
          throw new Error(redactText(String(error)), { cause: error });
        }
      };
      expect(parse).toThrow(/^(?![^]*elm4)[^]*JSON/);
    },
  );
});

describe('printed errors', () => {
  it('reads past a quote whose backslash was doubled, but not past a value that ends in one', () => {
    const printed = (password: string) =>
      inspect({ message: `it's { password: ${JSON.stringify(password)}, n: "a" }` });
    expect(redactText(printed('oak "elm" fir'))).toBe(printed('[REDACTED]'));
    expect(redactText(String.raw`password="oak\\" dir="a"`)).toBe('password="[REDACTED]" dir="a"');
  });

  const printed = [
    { message: '«4821» is too easy', path: 'pin', value: '«4821»' },
    {
      path: ['user', 'pin'],
      type: 'string.min',
      context: { limit: 12, value: '«oak»', label: 'user.pin', key: 'pin' },
    },
    { message: 'Nobody may use «birch»', path: 'password', value: '«birch»' },
    { instancePath: '/pin', schema: 12, data: '«oak»' },
    { value: '«oak»', property: 'pin', children: [] },
    [
      { path: 'pin', value: '«oak»' },
      { path: 'plan', value: 'elm4Fox' },
    ],
    { pin: { type: 'field', value: '«oak»', msg: 'Invalid value', path: 'pin' } },
    { pin: { anyOf: [{ type: 'string' }, { type: 'null' }] } },
    { path: '/reset/password', data: 'oak' },
    { path: ['pin'], received: 'undefined' },
    { properties: { password: { type: 'string', minLength: 12 } }, fieldErrors: { password: ['too short'] } },
  ];
  check(printed.flatMap((value) => [20, Infinity].map((breakLength) => inspect(value, { breakLength }))));
  check(["{ input: '«elm4Fox»', path: [Array] }", "{ pin: «{ type: 'string', default: '4821' }» }"]);
});

describe('GraphQL documents', () => {
  check([
    'mutation Login($email:String!,$password:String!){login(email:$email,password:$password)}',
    'mutation L($password: Secret! = "«oak»", $pin: Int = «4821», $p2: [Key!]!) { a(password: $p2) { token } }',
    'mutation { a(password: """«o\n"ak»""", pin: «4821») { id } }',
    '{a(input:{pin:«4821»}){id}}',
    'input Login { password: String! apiKey: ApiKey! }',
    'tried password: «$ecret1» and password: «Sunshine!»',
  ]);
});
