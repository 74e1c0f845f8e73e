import type { Context } from '@opentelemetry/api';
import { bridgedMark, currentContext, hasContextManager, runIn } from '@otel-redact/context';
import { isPlain, reportFailure, sharedKey } from '@otel-redact/engine';
import { snapshot } from '../loggers/snapshot.ts';
import { CONTEXT } from './internals.ts';

/** Where `keepContext` puts it: on a copy of the record, or beside an object that cannot be copied. */
export const CALL: unique symbol = sharedKey('brand.winston') as never;
const CALLS = new WeakMap<object, Context>();

type Marked = Record<symbol, Context | undefined>;

/** The context of the log call. winston formats a record later, elsewhere, if a transport has fallen behind. */
export function contextOf(info: object): Context {
  const { [CALL]: call, [CONTEXT]: active } = info as Marked;
  // With no context manager, the instrumentation sees only the root, whatever scopes are open.
  // A marked context is one that an earlier format of ours has put there.
  const knows = active !== undefined && (bridgedMark(active) !== undefined || hasContextManager());
  return call ?? CALLS.get(info) ?? (knows ? active : currentContext());
}

/** Whether a record has come through `keepContext`. */
export const isKept = (info: object): boolean => CALL in info || CALLS.has(info);

/** The record as it is now, with the context of its call. An instance may have private fields, and is not copied. */
function keep(info: object): object {
  if (!isPlain(info)) {
    CALLS.set(info, currentContext());
    return info;
  }
  // One list for the whole record, so that an object among both the fields and the splat stays one object.
  const copies = new Map<unknown, unknown>();
  const record = {};
  copies.set(info, record);
  for (const key of Reflect.ownKeys(info)) {
    const property = Object.getOwnPropertyDescriptor(info, key) as PropertyDescriptor;
    if ('value' in property) property.value = snapshot(property.value, undefined, copies);
    Object.defineProperty(record, key, property);
  }
  Reflect.set(record, CALL, currentContext());
  return record;
}

interface Stream {
  write(info: unknown, ...rest: unknown[]): unknown;
  emit(event: unknown, ...args: unknown[]): unknown;
}

/**
 * Makes a winston logger, and its children, note each record's data and request at the call, so that a record that
 * waits behind a slow transport keeps its own values, attributes, trace ids and level. Returns the logger.
 *
 * Instances of classes, and the objects in a record past its first 1,000, are not copied. They are read when winston
 * formats the record.
 *
 * The official instrumentation keeps the request too, given a context manager and `@opentelemetry/winston-transport`
 * 0.32 or later.
 */
export function keepContext<T extends { write(info: never): unknown }>(logger: T): T {
  if (typeof logger?.write !== 'function') throw new TypeError('keepContext: the argument is a logger of winston 3');
  const stream = logger as unknown as Stream;
  const { write, emit } = stream;
  stream.write = function (info, ...rest) {
    let record = info;
    try {
      if (typeof info === 'object' && info !== null) record = keep(info);
    } catch {
      // The format meets the same fault, and withholds what it cannot read.
      reportFailure('winston');
    }
    return write.call(this, record, ...rest);
  };
  // A logger is a stream, and hands a record to its transports in a `data` event. One that sends it to OpenTelemetry
  // may go by the active context, which for a record that has waited is another request's.
  stream.emit = function (event, ...args) {
    const info = event === 'data' ? (args[0] as Marked | undefined) : undefined;
    const context = info && (info[CALL] ?? CALLS.get(info) ?? info[CONTEXT]);
    const send = (): unknown => emit.call(this, event, ...args);
    return context && context !== currentContext() ? runIn(context, send) : send();
  };
  return logger;
}
