// Messages in which a validator quotes the value that it refused.
import { endOf, matchAt } from '../../base/chars.ts';
import { keysOfPath, labelOfPath } from '../../decide/field-path.ts';
import type { Detector } from '../scan.ts';
import { literalAt, reportField, reportUnnamed, type Quoted } from './quoted-value.ts';

/** In the expressions, `"` also matches an escaped quote, `<field>` a field's path, and `…` a stretch of one line. */
type Row = readonly [
  anchors: string,
  /** From the anchor to the value. A group named `early` is a value that ends at the anchor. */
  head: string,
  /** What ends a value that is written with nothing escaped. If empty, the value is a literal. */
  tail?: string,
  /** What may follow the value. It can name the field, and a group named `again` ends where the value is repeated. */
  rest?: string,
];

const GAP = String.raw`(?![^\s,'\x22\\])`;
const COLOUR = String.raw`(?:(?:\x1b|\\x1b|\\u001b)\[\d{1,2}m)?`;
const GRAPHQL_REASON = String.raw`(?<again>…(?:cannot represent[^:\n]{0,48}: |Value (?=")|, found:? ))?`;

const ROWS: readonly Row[] = [
  // Mongoose
  ['path `', 'path `<field>` (?:is invalid \\(|\\(`?)', '`?(?:, length \\d+)?\\)(?: is |\\.' + GAP + ')'],
  ['` with value `|` to primitive value `', '(?<=`<field>)`[a-z ]+`', '`' + GAP],
  ['` is not a valid enum', '(?<=(?<!\\w)`(?<early>…))` is not a valid enum value(?: for path `<field>`)?'],
  [
    'failed for value ',
    '(?<=Cast to …)failed for value "?',
    '"?(?: \\(type \\w+\\))? at path ',
    '"?(?: \\(type \\w+\\))? at path "<field>"',
  ],
  // MikroORM
  ['trying to set ', "Trying to set <field> of type '…' to "],
  // Joi, whose quotes can be turned off
  [
    ' with value ',
    '(?<=(?<field>(?<=")[\\w .[\\]-]{1,64}(?=")|[\\w.[\\]-]{1,128})"?) with value (?:"|(?=… (?:fails to|matches the) ))',
    '"? (?:fails to match|matches the) ',
  ],
  // Joi's `annotate` and `assert` put the number of an error, in colour, between a key and its colon
  ['" [0|" \x1b[00m[|" \\x0b[|" \\u000b[', `(?<="<field>\\\\{0,7})\\x22 ${COLOUR}\\[[\\d, ]{1,32}\\]${COLOUR}: `],
  // yup
  ['final value was: `', '(?<=(?:<field> must …)?)final value was: ', '', '(?<again> \\(cast from the value )?'],
  ['attempted value: ', '(?<=value of <field> could not be cast [^]{0,160})attempted value: "?', '"? (?:\\n|\\\\n)'],
  // superstruct, then valibot and zod 3, then Node's own checks of arguments
  [
    `received "|received '|received \\|received 000|received: "|received: \\|received: 000`,
    '(?<=At path: <field> -- …|Expected an? [^\\n]{1,160} but |Invalid (?!length|size|bytes|key)[\\w -]{1,24}[:.] (?:Expected …)?)received:? ',
  ],
  ['. received type ', '(?<=The "<field>" …)\\. Received type \\w+ \\('],
  // ArkType
  [' (was ', '(?<=<field>(?! must be .{0,12}length) must be …) \\(was (?=["\\d])'],
  // Effect
  [', actual ', '(?<=(?:\\["<field>"\\][^[]{0,200})?─ Expected …), actual '],
  // io-ts, which prints each step of the path with its whole type
  [
    `invalid value "|invalid value \\|invalid value 0|invalid value [`,
    'Invalid value (?=… supplied to \\w{0,64}: )',
    '',
    ' supplied to (?:(?!Invalid value |\\\\n).){0,900}/(?<field>[A-Za-z_][\\w-]{0,63}): ',
  ],
  // A schema in YAML, as a validator of OpenAPI quotes it
  [
    '  example: |  default: |  const: ',
    "(?<=<field>:\\r?\\n(?: {1,64}\\w{1,20}: .{1,200}\\r?\\n){1,8} {0,64})  \\w+: [\\x22']?",
    "[\\x22']?(?:\\r?\\n|$)",
  ],
  // GraphQL
  ['got invalid value ', '(?<=\\$<field>" )got invalid value ', '', `(?: at "<field>")?${GRAPHQL_REASON}`],
  [
    'has invalid value',
    `(?<="<field>" )has invalid value(?: at (?<inner>[\\w.[\\]]{1,128}))?(?:: ${GRAPHQL_REASON}| )`,
  ],
  ['cannot represent ', 'cannot represent [\\w -]{0,40}value: '],
  ['value "|value \\', 'Value (?="…" does not exist in "\\w+" enum)'],
  [', found ', '(?<=Expected (?:value of )?type …), found |(?<=Syntax Error: …), found (?:\\w*String|Int) '],
  ['error: unexpected ', '(?<=Syntax )Error: Unexpected (?:\\w*String|Int) '],
];

const expression = (source: string): RegExp =>
  new RegExp(
    source
      .replace(/"(?!\\d\])/g, '(?:\\\\{0,7}")')
      .replace(/(?<!\?)<field>/g, '(?<field>[\\w.$[\\]-]{1,128})')
      .replaceAll('…', '.{0,200}?'),
    'iy',
  );

const MESSAGES = ROWS.flatMap(([anchors, head, tail, rest = '']) => {
  const message = {
    head: expression(head),
    // A value that is very long or was cut short ends at a quote.
    value: tail ? expression(`[^]{0,400}?(?=${tail})|[^\\x22\`\\n]*`) : undefined,
    rest: expression(rest),
  };
  return anchors.split('|').map((anchor) => ({ anchor, ...message }));
});

// About how many characters the expressions may read for one message.
const LOOKAROUND = 1024;

// What Mongoose and yup call a value that is in no field.
const NO_FIELD = /^(?:undefined|this|)$/;

export const validationMessages: Detector = {
  anchors: MESSAGES.map(({ anchor }) => anchor),
  dismisses: (text, start, _, anchor) => endOf(MESSAGES[anchor].head, text, start) < 0,
  find(scan, start, anchorEnd, anchor) {
    const { text } = scan;
    scan.context.work.spend(LOOKAROUND);
    const message = MESSAGES[anchor];
    const head = matchAt(message.head, text, start);
    if (head === null) return anchorEnd;
    const at = start + head[0].length;
    const { early, field, inner } = head.groups ?? {};
    let value: Quoted;
    if (early !== undefined) value = { start: start - early.length, end: start, after: at };
    else if (message.value === undefined) value = literalAt(text, at);
    else {
      const end = endOf(message.value, text, at);
      value = { start: at, end, after: end };
    }

    const rest = matchAt(message.rest, text, value.after);
    const values = rest?.groups?.again ? [value, literalAt(text, value.after + rest[0].length)] : [value];
    const path = rest?.groups?.field ?? inner ?? field ?? '';
    const label = labelOfPath(keysOfPath(path), scan.node.embedded);
    for (const each of values) {
      if (NO_FIELD.test(path)) reportUnnamed(scan, each);
      else reportField(scan, each, label);
    }
    return values[values.length - 1].after;
  },
};
