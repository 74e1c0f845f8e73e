import type { KeyObject } from 'node:crypto';
import { checkOptions } from '@otel-redact/processors';
import { readKeys, type DebugKey } from '../debug/keys.ts';

export interface RequestScopeOptions {
  /**
   * Writes a record when a request ends. A function is shown its attributes, and chooses. Default: `false`.
   *
   * The record is redacted like any other, and never holds headers or the client's address. For HTTP:
   *
   * - `http.route` is known in Fastify, and in Express for a route that is not under a mount path.
   * - `network.protocol.version` is not known for fetch handlers.
   * - `http.request.body.size` is the request's `Content-Length`.
   * - `http.response.body.size` is the bytes written, after any compression registered later than the middleware.
   * - `http.server.request.duration` runs to the end of the response's body.
   * - Express and Fastify answer a handler's error themselves, so there `error.type` is the status.
   */
  readonly accessLog?: boolean | ((attributes: Readonly<Record<string, unknown>>) => boolean) | undefined;
  /**
   * The header that brings a request id and returns it; `false` for neither. Default: `x-request-id`.
   *
   * `getAttrs()['request.id']` reads the id. It is not sent on outgoing calls, and is separate from Fastify's own id.
   */
  readonly requestIdHeader?: string | false | undefined;
  /** The key that signed levels are checked with, or several while one replaces another. Default: none apply. */
  readonly debugKey?: DebugKey | readonly DebugKey[] | undefined;
}

export interface RequestSettings {
  readonly accessLog: NonNullable<RequestScopeOptions['accessLog']>;
  /** In lower case. */
  readonly idHeader: string | undefined;
  readonly keys: readonly KeyObject[];
}

// What both HTTP and gRPC allow as the name of a text header.
const HEADER_NAME = /^[\w.-]+(?<!-bin)$/i;

export function readOptions(options: RequestScopeOptions, owner: string): RequestSettings {
  checkOptions(options, ['accessLog', 'requestIdHeader', 'debugKey'], owner);
  const { accessLog = false, requestIdHeader: header = 'x-request-id', debugKey } = options;
  if (typeof accessLog !== 'boolean' && typeof accessLog !== 'function') {
    throw new TypeError(`${owner}: "accessLog" must be true, false or a function`);
  }
  if (header !== false && (typeof header !== 'string' || !HEADER_NAME.test(header))) {
    throw new TypeError(`${owner}: "requestIdHeader" must be a header's name, or false`);
  }
  return { accessLog, idHeader: header ? header.toLowerCase() : undefined, keys: readKeys(debugKey, owner) };
}
