import { ROOT_CONTEXT } from '@opentelemetry/api';
import { currentContext, onRequestEnd, requestOf, runIn } from '@otel-redact/context';
import { requestOpener } from '../request/open.ts';
import { readOptions, type RequestScopeOptions } from '../request/options.ts';
import { endExchange, errorType } from './access-record.ts';
import { watchBody } from './fetch-body.ts';

/**
 * Wraps a handler from `Request` to `Response`, such as Hono's `app.fetch`, as `requestScope` does for Express. A
 * request ends when its response's body has been read or cancelled, or its signal aborts.
 */
export function fetchRequestScope<In extends Request, Rest extends unknown[]>(
  handler: (request: In, ...rest: Rest) => Response | Promise<Response>,
  options: RequestScopeOptions = {},
): (request: In, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== 'function') throw new TypeError('fetchRequestScope: the handler must be a function');
  const settings = readOptions(options, 'fetchRequestScope');
  const openRequest = requestOpener(settings, 'http.access');

  return async function (this: unknown, request, ...rest) {
    const { headers, method, signal } = request;
    const { pathname: path, protocol } = new URL(request.url);
    const received = {
      method,
      path,
      scheme: protocol.slice(0, -1),
      length: headers.get('content-length') ?? undefined,
    };
    // A request that is still open is calling this handler itself. One that has ended is left over.
    const current = currentContext();
    const open = openRequest(requestOf(current)?.ended ? ROOT_CONTEXT : current, {
      get: (name) => headers.get(name) ?? undefined,
      keys: () => [...headers.keys()],
    });

    const sent = { status: undefined as number | undefined, size: 0 };
    const end = (aborted: boolean, error?: string): void => endExchange(open, { ...received, ...sent, aborted, error });
    const abort = (): void => end(true);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    onRequestEnd(open.state, () => signal.removeEventListener('abort', abort));

    let response: Response;
    try {
      response = await runIn(open.context, () => handler.call(this, request, ...rest));
    } catch (error) {
      end(false, errorType(error));
      throw error;
    }

    // Anything but a fresh, ordinary response is for the server to judge: an upgrade, a network error, nothing at all.
    sent.status = response?.status || undefined;
    if (!(response?.status >= 200) || response.body === undefined || response.bodyUsed || response.body?.locked) {
      end(false, response?.type === 'error' ? '_OTHER' : undefined);
      return response;
    }
    const watched = method === 'HEAD' ? null : response.body;
    const body = watched
      ? watchBody(watched, open.context, {
          chunk: (size) => void (sent.size += size),
          done: () => end(false),
          cancelled: abort,
          failed: (error) => end(false, errorType(error)),
        })
      : response.body;
    // A copy, since the headers of a fetched or redirecting response cannot be changed.
    const { status, statusText } = response;
    const answer = new Headers(response.headers);
    if (settings.idHeader !== undefined) answer.set(settings.idHeader, open.id);
    if (!watched) end(false);
    return new Response(body, { status, statusText, headers: answer });
  };
}
