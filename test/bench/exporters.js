// From the application's call to a line of JSON in a stream that takes it at once.
import { Writable } from 'node:stream';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { RedactingLogRecordProcessor } from 'otel-redact';
import { JsonLogRecordExporter } from 'otel-redact/exporters';
import pino from 'pino';
import { withSecrets } from './generate.js';
import { measure, ratio, report } from './measure.js';

const INFO = 9;

/** Turns each write into bytes, as a real stream must, and keeps the last. */
function sink() {
  const stream = new Writable({ write: (bytes, _encoding, done) => ((stream.last = bytes), done()) });
  return stream;
}

// The SDK's own processors finish in promises, which a synchronous timing would leave out and pile up.
function exporting(stream) {
  const exporter = new JsonLogRecordExporter({ stream });
  const done = ({ error }) => void (stream.error ??= error);
  return { onEmit: (record) => exporter.export([record], done), async forceFlush() {}, async shutdown() {} };
}

function emitting(processor) {
  const logger = new LoggerProvider({ processors: [processor] }).getLogger('bench');
  return ({ body, attributes }) => logger.emit({ severityNumber: INFO, body, attributes });
}

function compare(title, records) {
  const streams = [sink(), sink(), sink()];
  // No wildcards: the records are flat, and they would only slow pino down.
  const redact = ['password', 'token', 'authorization'];
  const logger = pino({ redact, base: { logger: 'bench' }, timestamp: pino.stdTimeFunctions.isoTime }, streams[0]);
  const rounds = measure(records, {
    'pino with redact': ({ body, attributes }) => logger.info(attributes, body),
    'SDK and JSON exporter, no redaction': emitting(exporting(streams[1])),
    'otel-redact and JSON exporter': emitting(new RedactingLogRecordProcessor({ next: exporting(streams[2]) })),
  });
  if (streams.some(({ last, error }) => last === undefined || error)) throw new Error('A contender failed to write');
  const against = (name) => ratio(rounds, (times) => times[name] / times['pino with redact']);
  report(
    title,
    rounds,
    `${against('otel-redact and JSON exporter')} the time of pino, which redacts listed paths and scans no text; ` +
      `${against('SDK and JSON exporter, no redaction')} without redaction`,
  );
}

export function json({ logs }) {
  compare('A log record, call to JSON line', logs);
  const sensitive = withSecrets(2000).map(({ record: { message, ...attributes } }) => ({ body: message, attributes }));
  compare('A log record with three secrets, call to JSON line', sensitive);
}
