// The processors inside the real SDK, from the application's call to a sink that reads what an exporter would.
import { ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { AttributeRedactingProcessor } from 'autotel/attribute-redacting-processor';
import { RedactingLogRecordProcessor, RedactingSpanProcessor, setAttrs } from 'otel-redact';
import { across, measure, ratio, report } from './measure.js';

const read = (item) => void (read.last = item.attributes);
const sink = { onEmit: read, onStart() {}, onEnd: read, async forceFlush() {}, async shutdown() {} };

const [DEBUG, INFO] = [5, 9];

function tracing(processor, context) {
  const tracer = new BasicTracerProvider({ spanProcessors: [processor] }).getTracer('bench');
  return ({ name, attributes }) => tracer.startSpan(name, { attributes }, context).end();
}

function logging(processor, severityNumber, context) {
  const logger = new LoggerProvider({ processors: [processor] }).getLogger('bench');
  return ({ body, attributes }) => logger.emit({ severityNumber, body, attributes, context });
}

export function spans({ spans }) {
  const rounds = measure(spans, {
    'bare SDK': tracing(sink),
    'otel-redact': tracing(new RedactingSpanProcessor({ next: sink })),
    autotel: tracing(new AttributeRedactingProcessor(sink, { redactor: 'default' })),
  });
  const added = (times, name = 'otel-redact') => times[name] - times['bare SDK'];
  const share = ratio(rounds, (times) => added(times) / added(times, 'autotel'));
  report(
    'A span, start to sink',
    rounds,
    `adds ${across(rounds, (times) => added(times)).toFixed(0)} ns, ${share} what autotel adds`,
  );
}

export function logs({ logs }) {
  const redacting = () => new RedactingLogRecordProcessor({ level: 'info', next: sink });
  const rounds = measure(logs, {
    'bare SDK': logging(sink, INFO),
    'otel-redact': logging(redacting(), INFO),
    'otel-redact, below the level': logging(redacting(), DEBUG),
  });
  const below = ratio(rounds, (times) => times['otel-redact, below the level'] / times['otel-redact']);
  report(
    'A log record, emit to sink',
    rounds,
    `${ratio(rounds, (times) => times['otel-redact'] / times['bare SDK'])} the bare SDK's time; below the level, ${below} a passed record's`,
  );
}

/** Inside a request, every record is copied to take the scope's attributes, and a log record its trace ids too. */
export function scoped({ spans, logs }) {
  const parent = { traceId: 'a1'.repeat(16), spanId: 'b2'.repeat(8), traceFlags: 1 };
  const context = setAttrs(trace.setSpanContext(ROOT_CONTEXT, parent), { 'tenant.id': 'acme', 'request.id': 'r-12ab' });
  const compare = (title, items, bare, ours) => {
    const rounds = measure(items, { 'bare SDK': bare, 'otel-redact': ours });
    report(title, rounds, `${ratio(rounds, (times) => times['otel-redact'] / times['bare SDK'])} the bare SDK's time`);
  };
  const [forSpans, forLogs] = [RedactingSpanProcessor, RedactingLogRecordProcessor].map((P) => new P({ next: sink }));
  compare('A span in a request', spans, tracing(sink, context), tracing(forSpans, context));
  compare('A log record in a request', logs, logging(sink, INFO, context), logging(forLogs, INFO, context));
}
