import type { TextMapSetter } from '@opentelemetry/api';
import { currentContext, runIn } from '@otel-redact/context';
import { setDestination } from '@otel-redact/processors';
import { safePropagator } from '../request/propagator.ts';
import type { ClientCall, ClientInterceptor, Metadata } from './types.ts';

const SETTER: TextMapSetter<Metadata> = { set: (metadata, key, value) => metadata.set(key, value) };

// Until a call starts, its peer is the channel's target, such as `dns:///orders:50051`.
const TARGET = /^(?:dns|ipv4|ipv6):(?:\/\/[^/]*\/|\/)?(.*)$/;

function intercept(call: ClientCall): ClientCall {
  const context = currentContext();
  const { start, sendMessageWithContext } = call;
  call.start = (metadata, listener) => {
    // A copy, as callers use one object for many calls.
    const outgoing = metadata.clone();
    safePropagator().inject(setDestination(context, TARGET.exec(call.getPeer())?.[1] ?? ''), outgoing, SETTER);
    start.call(call, outgoing, {
      onReceiveMetadata: (received) => runIn(context, () => listener?.onReceiveMetadata?.(received)),
      onReceiveMessage: (message) => runIn(context, () => listener?.onReceiveMessage?.(message)),
      onReceiveStatus: (status) => runIn(context, () => listener?.onReceiveStatus?.(status)),
    });
  };
  call.sendMessageWithContext = ({ callback, ...rest }, message) => {
    const written = (error?: Error | null): void => runIn(context, () => callback?.(error));
    sendMessageWithContext.call(call, { ...rest, callback: written }, message);
  };
  return call;
}

/**
 * Returns an interceptor for a client's `interceptors` option. It sends the trace, the safe baggage and the signed
 * level, and runs the call's callback and stream events in the caller's scope. The propagator's `hosts` are matched
 * against the channel's target, so no span is needed.
 */
export function grpcClientInterceptor(): ClientInterceptor {
  return <Options, Call>(options: Options, nextCall: (options: Options) => object) =>
    intercept(nextCall(options) as ClientCall) as Call;
}
