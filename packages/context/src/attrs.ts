import { context as contextApi, trace, type AttributeValue, type Context } from '@opentelemetry/api';
import { reportFailure, sharedKey } from '@otel-redact/engine';
import { runWith, valueIn } from './fallback.ts';
import { attrsOf, extendScope, openScope, readAttrs, type Attrs, type Scope } from './scope.ts';
import { offerToServerSpan } from './server-span.ts';

const SCOPE = sharedKey('context.scope');

/** The innermost scope of a context, if it has one. */
export function scopeOf(context: Context): Scope | undefined {
  return valueIn(context, SCOPE) as Scope | undefined;
}

export function outermostScope(context: Context): Scope | undefined {
  let scope = scopeOf(context);
  while (scope?.parent !== undefined) scope = scope.parent;
  return scope;
}

/**
 * Runs `fn` and returns its result. Logs and spans made inside, across `await`, get `attrs`, which may hold any value.
 * An inner scope replaces keys, and `undefined` removes one. A record's own attribute wins. The first scope of a
 * request also reaches its server span, which started earlier.
 *
 * With no context manager, scopes are kept in an `AsyncLocalStorage` of the library's own, and a manager can still be
 * registered later. Such a scope applies to every context used inside it, `ROOT_CONTEXT` included.
 */
export function withAttrs<T>(attrs: Attrs, fn: () => T): T {
  const context = contextApi.active();
  const scope = openScope(scopeOf(context), readAttrs(attrs));
  offerToServerSpan(context, scope);
  return runWith(SCOPE, scope, fn);
}

/**
 * Adds to the innermost `withAttrs` scope for the rest of its life, and to the active span. Outside a scope, it adds
 * only to the span. The span gets them by `setAttribute`, where SDK 2 refuses objects.
 */
export function addAttrs(attrs: Attrs): void {
  const context = contextApi.active();
  const added = readAttrs(attrs);
  const scope = scopeOf(context);
  if (scope !== undefined) extendScope(scope, added);

  const span = trace.getSpan(context);
  if (!span?.isRecording()) return;
  for (const key of Object.keys(added)) {
    try {
      if (added[key] !== undefined) span.setAttribute(key, added[key] as AttributeValue);
    } catch {
      reportFailure('attributes');
    }
  }
}

/** Returns a new context that has `attrs` on top of those in `context`. */
export function setAttrs(context: Context, attrs: Attrs): Context {
  return context.setValue(SCOPE, openScope(scopeOf(context), readAttrs(attrs)));
}

/** Returns a new context that has `attrs` alone, and no tie to the scopes of `context`. */
export function replaceAttrs(context: Context, attrs: Attrs): Context {
  return context.setValue(SCOPE, openScope(undefined, attrs));
}

/** Returns a copy of the attributes in a context, by default the active one. They are not redacted. */
export function getAttrs(context: Context = contextApi.active()): Record<string, unknown> {
  const scope = scopeOf(context);
  return scope === undefined ? {} : { ...attrsOf(scope) };
}
