import type { Context } from '@opentelemetry/api';
import { getRPCMetadata, RPCType } from '@opentelemetry/core';
import { ownerOf } from '@otel-redact/context';
import { createNotes, learnRoute, type Core } from '@otel-redact/engine';
import type { ReadableSpan } from '../base/sdk-types.ts';

/** The route that each request has been shown, so that it is read once and not for every record. */
const shown = /* @__PURE__ */ createNotes<object, string>();

/**
 * The request that a record belongs to. A framework's instrumentation tells the HTTP instrumentation the route as soon
 * as it has matched, so the request learns its parameters here, before a log line can quote them.
 */
export function requestIn(context: Context, core: Core): object | undefined {
  const request = ownerOf(context);
  const served = request && getRPCMetadata(context);
  const route = served?.type === RPCType.HTTP ? served.route : undefined;
  if (request === undefined || typeof route !== 'string' || !/[:{[*]/.test(route) || shown.get(request) === route)
    return request;
  shown.set(request, route);
  const { attributes } = served?.span as Partial<ReadableSpan>;
  const url = attributes?.['url.path'] ?? attributes?.['http.target'];
  if (typeof url === 'string') learnRoute(core.policy, request, route, url);
  return request;
}
