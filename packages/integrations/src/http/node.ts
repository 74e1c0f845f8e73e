import { ROOT_CONTEXT } from '@opentelemetry/api';
import { currentContext, requestOf, runIn } from '@otel-redact/context';
import { sharedKey } from '@otel-redact/engine';
import type { HeaderSource } from '../request/headers.ts';
import { requestOpener, type OpenRequest } from '../request/open.ts';
import { readOptions, type RequestScopeOptions } from '../request/options.ts';
import { endExchange, errorType } from './access-record.ts';
import { scopeListeners } from './listeners.ts';
import { countBody, onResponseEnd } from './node-response.ts';
import type { FastifyHook, NodeMiddleware, NodeRequest, NodeResponse } from './node-types.ts';

interface Served {
  readonly open: OpenRequest;
  route: string | undefined;
  error: string | undefined;
}

const SERVED: unique symbol = sharedKey('brand.request') as never;

/** What Express, the socket and this file add to a request. */
interface KnownRequest extends NodeRequest {
  readonly [SERVED]?: Served;
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly route?: { readonly path?: unknown };
  readonly socket?: { readonly encrypted?: boolean };
}

function headersOf({ headers }: NodeRequest): HeaderSource {
  return {
    get(name) {
      const value = headers[name];
      return Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : undefined;
    },
    keys: () => Object.keys(headers),
  };
}

/** A proxy's target is a whole URL, which may hold credentials. */
const pathOf = (target: string): string => /^(?:[a-z]+:\/\/[^/?#]*)?([^?#]*)/i.exec(target)?.[1] || '/';

/** Under a mount path Express keeps only the text that matched, which may hold data, so no route is known. */
function expressRoute({ route, baseUrl, url, originalUrl }: KnownRequest): string | undefined {
  const mounted = Boolean(baseUrl) || url !== originalUrl;
  return typeof route?.path === 'string' && !mounted ? route.path : undefined;
}

/** Express sets `route` as it matches one, and has forgotten the mount path by the time an error is answered. */
function watchRoute(request: KnownRequest, served: Served): void {
  let { route } = request;
  served.route = expressRoute(request);
  Reflect.defineProperty(request, 'route', {
    configurable: true,
    get: () => route,
    set(value: KnownRequest['route']) {
      route = value;
      served.route = expressRoute(request);
    },
  });
}

/** Node also destroys a response with an error when the client leaves, if it is piped into or waiting its turn. */
function streamError(response: NodeResponse): string | undefined {
  const { errored, socket } = response as { errored?: { code?: unknown } | null; socket?: unknown };
  const clientLeft = errored?.code === 'ERR_STREAM_PREMATURE_CLOSE' || (errored?.code === 'ECONNRESET' && !socket);
  return errored && !clientLeft ? errorType(errored) : undefined;
}

function server(
  options: RequestScopeOptions,
  owner: string,
): (request: KnownRequest, response: NodeResponse) => Served {
  const settings = readOptions(options, owner);
  const openRequest = requestOpener(settings, 'http.access');
  return (request, response) => {
    const known = request[SERVED];
    if (known !== undefined) return known;
    // Another request's context can only be left over, from the same connection or from starting the server.
    const current = currentContext();
    const open = openRequest(requestOf(current) === undefined ? current : ROOT_CONTEXT, headersOf(request));
    const served: Served = { open, route: undefined, error: undefined };
    Reflect.defineProperty(request, SERVED, { value: served });
    if (settings.idHeader !== undefined && !response.headersSent) response.setHeader(settings.idHeader, open.id);

    const size = settings.accessLog ? countBody(response) : () => 0;
    if (settings.accessLog && request.baseUrl !== undefined) watchRoute(request, served);
    const received = {
      method: request.method ?? '',
      path: pathOf(request.originalUrl ?? request.url ?? ''),
      scheme: request.socket?.encrypted ? 'https' : 'http',
      version: request.httpVersion?.replace(/^([23])\.0$/, '$1'),
      length: headersOf(request).get('content-length'),
    };
    onResponseEnd(response, (aborted) => {
      if (open.state.ended) return;
      const status = response.headersSent || !aborted ? response.statusCode : undefined;
      const error = served.error ?? streamError(response);
      endExchange(open, { ...received, route: served.route, status, size: size(), aborted, error });
    });
    scopeListeners(request, open.context);
    scopeListeners(response, open.context);
    return served;
  };
}

/** Runs `next` in the request's scope, or in an inner one that an earlier use of the middleware led to. */
function proceed<T>({ open }: Served, next: () => T): T {
  return requestOf(currentContext()) === open.state ? next() : runIn(open.context, next);
}

/**
 * Middleware for Express and `node:http`. It runs `next` in the request's scope, and returns its result.
 *
 * The scope holds through body parsers, in a streamed body, and in listeners that are added to the request or response
 * later. Under the HTTP instrumentation, an earlier listener is outside it.
 *
 * With no HTTP instrumentation, it reads the caller's trace and baggage itself. Given a context manager, records then
 * have the caller's trace id. It starts no span, and outgoing calls get headers only if you call `propagation.inject`.
 */
export function requestScope(options: RequestScopeOptions = {}): NodeMiddleware {
  const serve = server(options, 'requestScope');
  return <T>(request: NodeRequest, response: NodeResponse, next: () => T): T => {
    const served = serve(request, response);
    const fail = (error: unknown): never => {
      served.error = errorType(error);
      throw error;
    };
    try {
      const result = proceed(served, next);
      return result instanceof Promise ? (result.catch(fail) as T) : result;
    } catch (error) {
      return fail(error);
    }
  };
}

/** Fastify's `onRequest` hook, which runs the rest of the request in its scope. */
export function fastifyRequestScope(options: RequestScopeOptions = {}): FastifyHook {
  const serve = server(options, 'fastifyRequestScope');
  return (request, reply, done) => {
    const served = serve(request.raw, reply.raw);
    served.route = request.routeOptions?.url;
    proceed(served, done);
  };
}
