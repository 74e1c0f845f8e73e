import type { KnownValues } from '../find/known-values.ts';
import { DEFAULT_MARKER } from '../values/secret.ts';
import { AuditTrail } from './audit.ts';
import { copyObject } from './copy-object.ts';
import { flatten } from './flatten.ts';
import { History, type Overrun } from './history.ts';
import { hiddenVersion, knownTo } from './known.ts';
import type { Mark } from './mark.ts';
import type { Pass, Read, Reading } from './pass.ts';
import { QuickPass } from './quick-pass.ts';
import type { WalkPolicy } from './policy.ts';
import { REMOVED, Renamed } from './visitor.ts';
import { Walk } from './walk.ts';

type Fields = Record<string, unknown>;

class RecordPass extends Walk implements Pass {
  declare trail: AuditTrail | undefined;

  constructor(
    policy: WalkPolicy,
    copies: boolean,
    known: KnownValues | undefined,
    earlier: Mark | undefined,
    request: object | undefined,
  ) {
    const trail = policy.audit && new AuditTrail(policy.audit);
    super(policy, new History(policy, known, earlier, trail, request), copies);
    this.trail = trail;
  }

  set heading(message: unknown) {
    this.texts.heading = message;
  }

  attributes(attributes: Fields): Fields {
    const result = this.fields(attributes);
    return this.policy.flatten ? flatten(result, this.policy.flatten) : result;
  }

  fields(fields: Fields): Fields {
    const { holders } = this.texts;
    // Straight to the loop: these are known to be a plain object, and checking that costs as much as several fields.
    holders.push(fields);
    const result = copyObject(this, fields, this.policy.root, undefined, undefined, true);
    holders.pop();
    return result as Fields;
  }

  value(value: unknown): unknown {
    this.history.rootName = 'body';
    const result = this.visit(value, this.policy.root, undefined);
    this.history.rootName = 'text';
    return result === REMOVED ? undefined : result instanceof Renamed ? result.value : result;
  }

  text(text: string): string {
    return this.texts.scan(text, this.policy.root);
  }

  message(message: string): unknown {
    this.history.earlier = this.history.mark;
    return this.value(message);
  }

  audit(): Fields | undefined {
    return this.trail?.attributes();
  }

  mark(): Mark {
    return this.history.isBlank ? this.policy.blankMark : this.history.mark;
  }
}

// A getter or `toJSON` that logs its own object would otherwise never end.
const MAX_NESTED_RECORDS = 4;
let nested = 0;

/** Runs `read` over a record that is to be exported: with the quick pass, and if that gives up, with the full one. */
export function readExported<I, O>(
  policy: WalkPolicy,
  input: I,
  read: Read<I, O>,
  reading: Reading,
  earlier?: Mark,
  request?: object,
): O {
  if (policy.flatten === undefined && nested === 0) {
    policy.clean.keepFor(hiddenVersion());
    const pass = new QuickPass(policy, knownTo(policy, request), earlier);
    nested++;
    try {
      const output = read(input, pass);
      if (!pass.failed) return output;
    } catch {
      // A getter or a proxy threw, and the full pass has a marker for that.
    } finally {
      nested--;
    }
  }
  return readRecord(policy, input, read, reading, earlier, request);
}

/** Runs `read` over one record, and again if a value that it hid turns out to be repeated. */
export function readRecord<I, O>(
  policy: WalkPolicy,
  input: I,
  read: Read<I, O>,
  reading: Reading,
  earlier?: Mark,
  request?: object,
  known?: KnownValues,
  overrun?: Overrun,
): O {
  if (nested >= MAX_NESTED_RECORDS) throw new RangeError('Records are nested too deeply');
  const pass = new RecordPass(policy, reading.copies, known, earlier, request);
  const { history } = pass;
  history.overrun = overrun;
  let output: O;
  nested++;
  try {
    output = read(input, pass);
  } finally {
    nested--;
  }
  const repeated = history.repeated();
  if (repeated !== undefined)
    return readRecord(policy, input, read, reading, earlier, request, repeated, history.overrun);
  pass.trail?.report(reading.counted);
  return output;
}

/** Stands in for a pass that failed, and replaces everything that it is shown. */
export const withholding = (policy: WalkPolicy): Pass => ({
  attributes: () => ({}),
  fields: () => ({}),
  value: () => DEFAULT_MARKER,
  text: () => DEFAULT_MARKER,
  message: () => DEFAULT_MARKER,
  audit: () => undefined,
  mark: () => policy.blankMark,
});
