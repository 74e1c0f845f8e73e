import type { Context } from '@opentelemetry/api';

/**
 * Whether a context holds nothing. Each copy of the API has a `ROOT_CONTEXT` of its own, so identity cannot tell, and
 * a context has no public way to list its keys. The tests check this field on every supported line.
 */
export function isRoot(context: Context | undefined): boolean {
  return (context as { _currentContext?: Map<symbol, unknown> } | undefined)?._currentContext?.size === 0;
}
