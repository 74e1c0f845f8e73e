import { currentContext, getAttrs, scopeOf, runIn, setBridgedMark } from '@otel-redact/context';
import { adder, assign, fieldAt, put, spreadFields } from '@otel-redact/engine';
import { redactFields, redactOnce, withoutChanged, type Fields } from '../loggers/record.ts';
import type { Settings } from '../loggers/settings.ts';
import { dropTraceFields, isAmong, traceFields } from '../loggers/trace-fields.ts';
import { BINDINGS, censorInherited, takeBindings } from './bindings.ts';
import { redactMessage, type Call } from './call.ts';
import { gatherFields } from './fields.ts';
import type { Internals } from './internals.ts';
import { FORMATTERS, lineageOf, type Logger } from './logger.ts';

const NONE: Fields = Object.freeze({});
const { hasOwnProperty } = Object.prototype;
const OWN_KEYS = new WeakMap<Logger['levels'], Record<number, string[]>>();

/** The keys that pino itself writes at a level. It formats levels with the last logger that defined any. */
function ownKeys(logger: Logger, level: number, pino: Internals): string[] {
  const { levels } = logger;
  const known = OWN_KEYS.get(levels)?.[level];
  if (known !== undefined) return known;
  const format = lineageOf(logger).find((each) => each.levels === levels)?.[FORMATTERS].level;
  const start = JSON.stringify(format?.(levels.labels[level], level)) + pino.time;
  const keys = [...Array.from(start.matchAll(/"([^"]+)"\s*:/g), ([, key]) => key), pino.messageKey];
  if (pino.nestedKey) keys.push(pino.nestedKey);
  OWN_KEYS.set(levels, { ...OWN_KEYS.get(levels), [level]: keys });
  return keys;
}

/** Gives a field another name if pino writes its key too. */
function avoid(taken: readonly string[], fields: Fields): Fields {
  let clashes = false;
  for (const key of taken) clashes ||= hasOwnProperty.call(fields, key);
  if (!clashes) return fields;
  const result: Fields = Object.fromEntries(taken.map((key) => [key, undefined]));
  const add = adder(result);
  for (const [key, value] of Object.entries(fields)) add(key, value);
  return result;
}

/** Gathers what the policy applies to. A field beats a binding, and that an attribute. */
function merge(bindings: Fields, attrs: Fields, fields: Fields, ids: Fields, hasOwnPid: boolean): Fields {
  // Nothing is deleted, which would make the object slow to read.
  const input: Fields = {};
  for (const key in bindings) {
    if (hasOwnProperty.call(bindings, key) && (!hasOwnPid || key !== 'pid')) put(input, key, fieldAt(bindings, key));
  }
  for (const key in attrs) {
    const isOwn = hasOwnProperty.call(attrs, key) && !hasOwnProperty.call(bindings, key);
    if (isOwn && (!hasOwnPid || key !== 'pid')) put(input, key, fieldAt(attrs, key));
  }
  for (const key in fields) {
    const isOwn = hasOwnProperty.call(fields, key) && !isAmong(ids, key, fieldAt(fields, key));
    if (isOwn && (!hasOwnPid || key !== 'pid')) put(input, key, fieldAt(fields, key));
  }
  return input;
}

/** Redacts a call as one record, and hands that to pino to write. */
export function write(logger: Logger, call: Call, level: number, pino: Internals, { core, correlate }: Settings): void {
  const context = currentContext();
  const attrs = scopeOf(context) === undefined ? NONE : spreadFields(core.policy, getAttrs(context));
  const fields = gatherFields(logger, call, level, pino, core);
  const ids = traceFields(fields, context, correlate);
  if (pino.nestedKey) dropTraceFields(fields, ids);

  if (pino.hasBound(logger)) takeBindings(logger, pino);
  const bindings: Fields = logger[BINDINGS];
  const flat = pino.nestedKey ? NONE : fields;
  // No policy applies to the process's own id.
  const { pid } = process;
  const hasOwnPid = ('pid' in flat ? flat : 'pid' in bindings ? bindings : attrs).pid === pid;
  const input = merge(bindings, attrs, flat, ids, hasOwnPid);
  const stringify = pino.stringifyOf(logger);
  const [record, mark] = redactOnce(core, context, call.message, (pass) => ({
    fields: pass.fields(input),
    nested: pino.nestedKey ? redactFields(fields, pass) : undefined,
    message: redactMessage(call, stringify, pass),
    audit: pass.audit(),
  }));

  censorInherited(logger, record.fields, pino);
  const all = assign(Object.assign(hasOwnPid ? { pid } : {}, ids), record.fields);
  const top = avoid(ownKeys(logger, level, pino), record.audit ? Object.assign(all, record.audit) : all);
  const written = record.nested ?? top;
  const plain = pino.plain(logger, record.nested && top);
  const marked = mark.size === 0 ? context : setBridgedMark(context, mark);
  const onward = attrs === NONE ? marked : withoutChanged(marked, attrs, top);
  if (onward === context) pino.write(plain, written, record.message, level);
  else runIn(onward, () => pino.write(plain, written, record.message, level));
}
