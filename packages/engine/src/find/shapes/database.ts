// What drivers and ORMs put on their errors and log entries beside a statement or a command.
import { fieldOf, type Neighbours, type Shape, type Verdict } from '../../decide/neighbours.ts';
import { argumentKind } from '../grammars/redis.ts';
import { readStatement, statementStart } from '../grammars/sql-in-text.ts';
import type { Range } from '../labels/extent.ts';

const HIDE: Verdict = { hide: true };
// Of a longer statement or list, the rest is hidden with no name.
const LONGEST = 8192;
const STATEMENTS = ['sql', 'query', 'text', 'statement', 'db.query.text', 'db.statement', 'message', 'msg'];
const PARAMETERS =
  /^(.*\.)?(?:param(?:eter)?s|parameter(?=\.)|bindings|values|replacements|binds?|args|(?:query|sql)_?[pP]aram(?:eter)?s)(?:\.(\d+))?$/;

function judgeParameters(field: Neighbours): Verdict | undefined {
  const [, prefix = '', place] = PARAMETERS.exec(field.key) ?? [];
  for (const key of STATEMENTS) {
    const sibling = (prefix === '' ? undefined : field.sibling(prefix + key)) ?? field.sibling(key);
    if (typeof sibling !== 'string') continue;
    const text = sibling.slice(0, LONGEST);
    const start = statementStart(text);
    if (start < 0) continue;
    const { columns } = readStatement(text, start);
    // With no placeholder, these are more likely a request's parameters. A driver may have filled them in, though.
    if (columns.size === 0 && key !== 'sql' && text.length < LONGEST) continue;
    const verdictOf = (column: Range | undefined): Verdict =>
      column ? { hide: true, as: text.slice(column.start, column.end) } : HIDE;
    if (place !== undefined) return verdictOf(columns.get(Number(place)));
    return { hide: true, elements: new Map([...columns].map(([index, column]) => [index, verdictOf(column)])) };
  }
  return undefined;
}

const boundParameters: Shape = {
  name: 'bound-parameter',
  key: PARAMETERS,
  anchors: ['"sql":', '"query":', '"parameters":', '"bindings":', '"values":[', '"params":['],
  judge: judgeParameters,
};

const hasAny = (field: Neighbours, ...names: string[]): boolean =>
  names.some((name) => field.sibling(name) !== undefined);

const KYSELY_VALUES: readonly unknown[] = ['ValueNode', 'PrimitiveValueListNode'];

const isObject = ({ value }: Neighbours): boolean => typeof value === 'object';

/**
 * What MongoDB and Sequelize copy from a refused row, and the values in Kysely's queries and Mongoose's debug output:
 * the end of a key, whether the field is such data, and the anchors.
 */
const ROW_VALUES: readonly (readonly [string, (field: Neighbours) => boolean, string?])[] = [
  [
    String.raw`keyValue(?:\.\w+)?`,
    (field) => (isObject(field) ? hasAny(field, 'keyPattern', 'code') : field.key.includes('keyValue.')),
    '"keyvalue":',
  ],
  ['consideredValues?|duplicatedValue|methodArgs', () => true, '"consideredvalue "methodargs":'],
  ['op', (field) => isObject(field) && hasAny(field, 'errmsg'), '"errmsg":'],
  ['fields', (field) => isObject(field) && !Array.isArray(field.value) && hasAny(field, 'sql')],
  [
    'values?|instance',
    (field) => field.sibling('validatorKey') === 'not_unique' || KYSELY_VALUES.includes(field.sibling('kind')),
    '"not_unique" valuenode" valuelistnode"',
  ],
  [
    'args|query|doc',
    (field) =>
      isObject(field) && hasAny(field, 'collection', 'collectionName', 'coll') && hasAny(field, 'method', 'methodName'),
  ],
];

const rowValues = ROW_VALUES.map(([key, isData, anchors]): Shape => ({
  name: 'row-value',
  key: new RegExp(`(?:^|\\.)(?:${key})$`),
  anchors: anchors?.split(' ') ?? [],
  judge: (field) => (isData(field) ? HIDE : undefined),
}));

/** `{ name: 'set', args: [key, value] }` as ioredis has it, or one list that begins with the command. */
const redisArguments: Shape = {
  name: 'redis-argument',
  key: /(?:^|\.)(?:args|command|cmd)$/,
  anchors: ['"args":', '"command":[', '"cmd":['],
  judge(field) {
    const { value } = field;
    if (!Array.isArray(value)) return undefined;
    const named = [field.sibling('name'), field.sibling('command')].find((name) => typeof name === 'string');
    const first = fieldOf(value, 0);
    const isListed =
      typeof first === 'string' && /^[A-Z.]{3,16}$/.test(first) && (named ?? first).toUpperCase() === first;
    const command = isListed ? first : named;
    if (command === undefined || command.length > 16) return undefined;
    const args: unknown[] = value.slice(Number(isListed), LONGEST);
    const elements = new Map<number, Verdict>();
    for (const index of args.keys()) {
      const kind = argumentKind(command, args, index);
      if (kind) elements.set(index + Number(isListed), kind === 'value' ? HIDE : { hide: true, as: kind });
    }
    return elements.size === 0 ? undefined : { elements, hide: value.length > LONGEST };
  },
};

export const DATABASE_SHAPES: readonly Shape[] = [boundParameters, ...rowValues, redisArguments];
