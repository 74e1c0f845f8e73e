// What the measured services share: the official instrumentations, exporting OTLP. A message from the parent sets how
// a service is protected, and is answered with the CPU time so far. It runs in a staged application.
import { createRequire } from 'node:module';

export const require = createRequire(`${process.cwd()}/`);
const { trace } = require('@opentelemetry/api');
const { CompositePropagator, W3CBaggagePropagator, W3CTraceContextPropagator } = require('@opentelemetry/core');
const { OTLPLogExporter } = require('@opentelemetry/exporter-logs-otlp-proto');
const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-proto');
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { PinoInstrumentation } = require('@opentelemetry/instrumentation-pino');
const { BatchLogRecordProcessor } = require('@opentelemetry/sdk-logs');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { BatchSpanProcessor } = require('@opentelemetry/sdk-trace');
const redact = require('otel-redact');

const bare = {
  spans: new BatchSpanProcessor({ exporter: new OTLPTraceExporter() }),
  logs: new BatchLogRecordProcessor({ exporter: new OTLPLogExporter() }),
  propagator: new CompositePropagator({ propagators: [new W3CTraceContextPropagator(), new W3CBaggagePropagator()] }),
};
const redacting = {
  spans: new redact.RedactingSpanProcessor({ next: bare.spans }),
  logs: new redact.RedactingLogRecordProcessor({ next: bare.logs }),
  propagator: new redact.RedactingPropagator({ next: bare.propagator }),
};

let active = bare;
/** Stands in for a part, and passes each call to the one that is active. */
const switching = (part, methods) =>
  Object.fromEntries(methods.map((name) => [name, (a, b, c) => active[part][name](a, b, c)]));

new NodeSDK({
  resourceDetectors: [],
  metricReaders: [],
  instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation(), new PinoInstrumentation()],
  spanProcessors: [switching('spans', ['onStart', 'onEnd', 'forceFlush', 'shutdown'])],
  logRecordProcessors: [switching('logs', ['onEmit', 'forceFlush', 'shutdown'])],
  textMapPropagator: switching('propagator', ['fields', 'inject', 'extract']),
}).start();

const { createServer } = require('node:http');

const tracer = trace.getTracer('shop');
export const query = (name, text) =>
  tracer.startSpan(name, {
    attributes: { 'db.system.name': 'postgresql', 'db.query.text': text, 'server.address': 'db', 'server.port': 5432 },
  });

/** `makeLog` takes pino's options and stream. `makeHandler` takes a function that gives the active result of that. */
export function serve(makeLog, makeHandler) {
  const discard = { write() {} };
  const log = makeLog({}, discard);
  const setups = {
    bare: { ...bare, log },
    processors: { ...redacting, log },
    pino: { ...redacting, log: makeLog(require('otel-redact/pino').pinoOptions(), discard) },
  };
  const server = createServer(makeHandler(() => active.log));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));

  process.on('disconnect', () => process.exit());
  process.on('message', async (setup) => {
    await Promise.all([bare.spans.forceFlush(), bare.logs.forceFlush()]);
    active = setups[setup];
    const { user, system } = process.cpuUsage();
    process.send(user + system);
  });
}
