import type { Context } from '@opentelemetry/api';
import { isRoot } from '@otel-redact/context';

const RESUME = Symbol.for('otel-redact.carrier.context');

/**
 * Has a later extraction from `carrier` give `context`, which was itself extracted from it. The gRPC instrumentation
 * runs after the interceptors and starts again from the root context, which would lose the request's scope.
 */
export function resumeFrom(carrier: object, context: Context): void {
  Reflect.defineProperty(carrier, RESUME, { value: context, configurable: true });
}

export function resumedContext(context: Context, carrier: unknown): Context | undefined {
  return isRoot(context) ? (carrier as { [RESUME]?: Context } | null | undefined)?.[RESUME] : undefined;
}
