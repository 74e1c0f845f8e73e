import { ROOT_CONTEXT } from '@opentelemetry/api';
import { currentContext, requestOf, runIn } from '@otel-redact/context';
import { resumeFrom } from '@otel-redact/processors';
import type { HeaderSource } from '../request/headers.ts';
import { requestOpener, type OpenRequest } from '../request/open.ts';
import { readOptions, type RequestScopeOptions } from '../request/options.ts';
import { CANCELLED, DEADLINE_EXCEEDED, endCall } from './access-record.ts';
import type { Metadata, ServerCall, ServerInterceptor } from './types.ts';

// A client cancels at its deadline, which can be a little before the server's.
const DEADLINE_SLACK_MS = 25;

function headersOf(metadata: Metadata): HeaderSource {
  return {
    get: (name) => metadata.get(name).join(',') || undefined,
    keys: () => Object.keys(metadata.getMap()),
  };
}

/**
 * Returns an interceptor for `new Server({ interceptors })`, which runs each call, unary or streaming, in a scope of
 * its own. Put it first, where it also sees the statuses that gRPC sends by itself. The request id returns in the
 * response's metadata, or in the trailers of a call that fails before sending any.
 *
 * The gRPC instrumentation starts each handler from an empty context. The scope survives that if the global propagator
 * is a `RedactingPropagator`, and later interceptors pass on the same metadata object.
 */
export function grpcServerInterceptor(options: RequestScopeOptions = {}): ServerInterceptor {
  const settings = readOptions(options, 'grpcServerInterceptor');
  const openRequest = requestOpener(settings, 'grpc.access');

  // The call's own methods are replaced, rather than wrapped by another call, to see the statuses that it sends
  // by itself: for a deadline, or a message that it cannot read or write.
  function intercept(path: string, call: ServerCall): ServerCall {
    const { start, sendMetadata, sendMessage, sendStatus } = call;
    let open: OpenRequest | undefined;
    let received: Metadata | undefined;
    let answered = false;
    let code: number | undefined;
    const inScope = (fn: () => void): void => (open ? runIn(open.context, fn) : fn());

    function withId(metadata: Metadata | null | undefined): Metadata | null | undefined {
      if (open === undefined || received === undefined || settings.idHeader === undefined) return metadata;
      const copy = metadata?.clone() ?? new (received.constructor as new () => Metadata)();
      copy.set(settings.idHeader, open.id);
      return copy;
    }

    call.start = (listener) =>
      start.call(call, {
        onReceiveMetadata(metadata) {
          const current = currentContext();
          received = metadata;
          open = openRequest(requestOf(current) === undefined ? current : ROOT_CONTEXT, headersOf(metadata));
          resumeFrom(metadata, open.context);
          inScope(() => listener.onReceiveMetadata(metadata));
        },
        onReceiveMessage: (message) => inScope(() => listener.onReceiveMessage(message)),
        onReceiveHalfClose: () => inScope(() => listener.onReceiveHalfClose()),
        onCancel() {
          code ??= Date.now() + DEADLINE_SLACK_MS >= Number(call.getDeadline()) ? DEADLINE_EXCEEDED : CANCELLED;
          try {
            inScope(() => listener.onCancel());
          } finally {
            if (open !== undefined) endCall(open, path, code);
          }
        },
      });
    call.sendMetadata = (metadata) => {
      answered = true;
      sendMetadata.call(call, withId(metadata) as Metadata);
    };
    call.sendMessage = (message, callback) => sendMessage.call(call, message, () => inScope(callback));
    call.sendStatus = (status) => {
      code ??= status.code;
      sendStatus.call(call, answered ? status : { ...status, metadata: withId(status.metadata) });
    };
    return call;
  }

  return <Call>({ path }: { readonly path: string }, call: object) => intercept(path, call as ServerCall) as Call;
}
