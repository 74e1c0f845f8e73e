import { context as contextApi, type Context } from '@opentelemetry/api';
import { currentContext, isRoot } from '@otel-redact/context';
import { isPlain } from '@otel-redact/engine';

/** Where the official instrumentation puts a record's context, and where the official transport reads it. */
export const CONTEXT: unique symbol = Symbol.for('opentelemetry.js.contrib.winston.context');

/** Where `keepContext` puts it: on a copy of the record, or beside an object that cannot be copied. */
export const CALL: unique symbol = Symbol.for('otel-redact.winston.context');
const CALLS = new WeakMap<object, Context>();

/** The context of the log call. winston formats a record later, elsewhere, if a transport has fallen behind. */
export function contextOf(info: object): Context {
  const { [CALL]: call, [CONTEXT]: active } = info as Record<symbol, Context | undefined>;
  // With no context manager, the instrumentation sees only the root, whatever scopes are open.
  const blind = isRoot(active) && isRoot(contextApi.active());
  return call ?? CALLS.get(info) ?? (blind ? undefined : active) ?? currentContext();
}

/**
 * Makes a winston logger, and its children, note the request that each record belongs to, so that a record that waits
 * behind a slow transport keeps its own attributes, trace ids and level. Returns the logger.
 */
export function keepContext<T extends { write(info: never): unknown }>(logger: T): T {
  if (typeof logger?.write !== 'function') throw new TypeError('keepContext: the argument is a winston logger');
  const write = logger.write as (this: T, ...args: unknown[]) => unknown;
  logger.write = function (this: T, info: unknown, ...rest: unknown[]): unknown {
    if (typeof info !== 'object' || info === null) return write.call(this, info, ...rest);
    // The object may be the caller's, so plain data is copied. An instance may have private fields, and cannot be.
    const record = isPlain(info) ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(info)) : info;
    if (record === info) CALLS.set(record, currentContext());
    else Reflect.set(record, CALL, currentContext());
    return write.call(this, record, ...rest);
  };
  return logger;
}
