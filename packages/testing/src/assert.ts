import { coreOf, type Redactor } from '@otel-redact/engine';
import { checkOptions, type ReadableSpan } from '@otel-redact/processors';
import { fieldsAround, fieldsOfLog, fieldsOfSpan } from './fields.ts';
import { readValues, type Value } from './given-value.ts';
import { findLeaks } from './leaks.ts';
import { originOf, type LogRecord, type Telemetry } from './records.ts';

export interface AssertNoLeaksOptions {
  /**
   * Values that must not appear, whatever the policy keeps. Each is found as it is, URL-encoded or JSON-escaped up to
   * four layers deep, and in Base64 or Base64url (inside longer data, from 6 characters). A number must be equal, or
   * from 8 digits may be inside a longer one. An empty list, a blank value or `undefined` throws.
   */
  readonly values?: readonly Value[];
  /** The policy that says what else must not. Default: the capture's, or else the default policy. */
  readonly redactor?: Redactor | undefined;
}

type AnyRecord = LogRecord | ReadableSpan;

const OWNER = 'assertNoLeaks';
const MAX_LISTED = 50;

const isSpan = (record: AnyRecord): record is ReadableSpan => typeof record.spanContext === 'function';
const isRecord = (value: Partial<AnyRecord> | null | undefined): boolean =>
  Boolean(value?.attributes && value.resource && value.instrumentationScope);

function listRecords(telemetry: unknown): AnyRecord[] {
  const { logs = [], spans = [], ...rest } = Object(Array.isArray(telemetry) ? { logs: telemetry } : telemetry);
  const lists = Array.isArray(logs) && Array.isArray(spans) && Object.keys(rest).length === 0;
  if (!lists || telemetry instanceof Promise || ![...logs, ...spans].every(isRecord)) {
    throw new TypeError(`${OWNER}: pass a capture's "exported" or "emitted", { logs, spans }, or a list of records`);
  }
  if (logs.length + spans.length > 0) return [...logs, ...spans];
  throw new Error(`${OWNER}: nothing was captured; capture before the code runs, end its spans, and flush any batch`);
}

/**
 * Throws an Error if the telemetry holds one of the given values, or anything that the policy would hide, or is empty.
 * The message says where, and quotes no value. A sensitive key is shown as `(key)`.
 *
 * It reads the keys and values of bodies, attributes, names, severity text, events, links, status messages, trace
 * state, the resource and the scope. It skips correlation fields, which are random.
 *
 * What the same policy wrote, such as a marker, mask or pseudonym, is clean. Records that the capture did not redact
 * are judged by their looks. There, a pseudonym is reported if it has only digits, or if a rule on patterns or personal
 * data left it under a credential's key. The output of a function or `pii(value, show)`, a value marked safe, and keys
 * that `flatten` gave a prefix or another separator are judged like any other data.
 */
export function assertNoLeaks(
  telemetry: Partial<Telemetry> | readonly (LogRecord | ReadableSpan)[],
  options: AssertNoLeaksOptions = {},
): void {
  checkOptions(options, ['values', 'redactor'], OWNER);
  // `values: undefined` is most likely a fixture that was not set.
  const values = 'values' in options ? readValues(options.values) : [];
  const counts = { logs: 0, spans: 0 };
  const leaks = new Set<string>();
  for (const record of listRecords(telemetry)) {
    const origin = originOf(record);
    const core = coreOf(options.redactor === undefined ? origin?.redactor : options.redactor);
    // No looks can tell what a rule's function wrote or a mark let through, but a capture knows what it redacted.
    const redacted = origin?.policy === core.policy;
    const signal = isSpan(record) ? 'spans' : 'logs';
    const place = `${signal}[${counts[signal]++}]`;
    for (const fields of [isSpan(record) ? fieldsOfSpan(record) : fieldsOfLog(record), ...fieldsAround(record)]) {
      for (const { path, rule } of findLeaks(fields, values, core, redacted)) leaks.add(`${place} ${path}: ${rule}`);
    }
  }
  if (leaks.size === 0) return;

  const lines = [...leaks].slice(0, MAX_LISTED);
  if (leaks.size > MAX_LISTED) lines.push(`and ${leaks.size - MAX_LISTED} more`);
  const error = new Error([`Telemetry holds sensitive data:`, ...lines].join('\n  '));
  Error.captureStackTrace(error, assertNoLeaks);
  throw error;
}
