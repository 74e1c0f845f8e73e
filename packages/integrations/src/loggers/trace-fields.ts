import { isSpanContextValid, trace, type Context } from '@opentelemetry/api';
import type { Correlate } from '@otel-redact/context';
import { fieldAt } from '@otel-redact/engine';

type Fields = Record<string, unknown>;

const { hasOwnProperty } = Object.prototype;

/**
 * Returns the fields that tie a record to its span, to which no policy applies. Those that an instrumentation wrote
 * into `fields` are known by their values, as its names can be configured.
 */
export function traceFields(fields: Fields, context: Context, correlate: Correlate | undefined): Fields {
  const ids: Fields = {};
  const span = trace.getSpanContext(context);
  if (span === undefined) return ids;
  const { traceId, spanId } = span;
  if (!isSpanContextValid(span)) return ids;
  const flags = span.traceFlags === 1 ? '01' : span.traceFlags.toString(16).padStart(2, '0');
  let hasTrace = false;
  let hasSpan = false;
  for (const key in fields) {
    if (!hasOwnProperty.call(fields, key)) continue;
    const value = fieldAt(fields, key);
    if (typeof value !== 'string') continue;
    if (value === traceId || value === spanId) {
      if (key !== 'trace_id' && key !== 'span_id' && !/trace|span|id$/i.test(key)) continue;
      if (value === traceId) hasTrace = true;
      else hasSpan = true;
    } else if (value !== flags || (key !== 'trace_flags' && !/flags$/i.test(key))) continue;
    ids[key] = value;
  }
  if (correlate === undefined) return ids;
  const ours: Fields = {};
  correlate(ours, span);
  return hasTrace && hasSpan && 'trace_id' in ours ? ids : Object.assign(ours, ids);
}

/** Whether a field is one of those that `traceFields` returned. */
export const isAmong = (ids: Fields, key: string, value: unknown): boolean =>
  typeof value === 'string' && ids[key] === value;

/** Takes out of `fields` those that `traceFields` returned. */
export function dropTraceFields(fields: Fields, ids: Fields): void {
  for (const key of Object.keys(ids)) if (isAmong(ids, key, fields[key])) delete fields[key];
}
