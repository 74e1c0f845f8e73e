import { ROOT_CONTEXT, defaultTextMapSetter, trace, type Context, type TextMapPropagator } from '@opentelemetry/api';
import { currentContext } from '@otel-redact/context';
import { SIGNED_LEVEL_KEY, checkOptions } from '@otel-redact/processors';
import { applySignedLevel } from '../request/signed-level.ts';
import { readKeys, type DebugKey } from '../debug/keys.ts';
import { HEADER_GETTER } from '../request/headers.ts';
import { safePropagator } from '../request/propagator.ts';
import { headerName, sourceOf } from './source.ts';

export interface InjectMessageOptions {
  /** Default: the active context. */
  readonly context?: Context | undefined;
  /** Default: the global propagator. */
  readonly propagator?: TextMapPropagator | undefined;
}

export interface ExtractMessageOptions {
  /** The context to add to. Default: the root, so that a message inherits nothing from the one before. */
  readonly context?: Context | undefined;
  /** Default: the global propagator. */
  readonly propagator?: TextMapPropagator | undefined;
  /** The key that signed levels are checked with, or several. Default: none apply. */
  readonly debugKey?: DebugKey | readonly DebugKey[] | undefined;
}

/**
 * Returns a copy of a message's attributes, with the trace, the safe baggage and the signed level as text. Baggage that
 * is already among the attributes is removed, so a forwarded message cannot bypass the policy.
 */
export function injectMessage<Value = string>(
  attributes?: Readonly<Record<string, Value>> | null,
  options: InjectMessageOptions = {},
): Record<string, Value | string> {
  checkOptions(options, ['context', 'propagator'], 'injectMessage');
  const { context = currentContext() } = options;
  const propagator = safePropagator(options.propagator);
  // A message that is passed on has the last hop's fields, and its baggage has not been through the policy.
  const stale = ['baggage', SIGNED_LEVEL_KEY, ...(trace.getSpan(context) ? propagator.fields().map(headerName) : [])];
  const own = Object.entries(attributes ?? {}).filter(([key]) => !stale.includes(headerName(key)));
  const injected: Record<string, string> = {};
  propagator.inject(context, injected, defaultTextMapSetter);
  return { ...Object.fromEntries(own), ...injected };
}

/**
 * Returns the context that a message was sent from: its trace, its baggage and, given the key, its signed level.
 *
 * `attributes` is an object or a `Map`. Keys may be in any case, with or without Pub/Sub's `googclient_` prefix, and a
 * plain key wins. A value is text, bytes, a list of which the last item counts, or an object with `StringValue`,
 * `stringValue` or `Value`, as from SQS and SNS.
 */
export function extractMessage(attributes: object | null | undefined, options: ExtractMessageOptions = {}): Context {
  checkOptions(options, ['context', 'propagator', 'debugKey'], 'extractMessage');
  const keys = readKeys(options.debugKey, 'extractMessage');
  const source = sourceOf(attributes);
  const context = safePropagator(options.propagator).extract(options.context ?? ROOT_CONTEXT, source, HEADER_GETTER);
  return applySignedLevel(context, source, keys);
}
