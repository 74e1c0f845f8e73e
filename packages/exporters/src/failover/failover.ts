import { Group } from './group.ts';
import type { FailoverExporterOptions } from './types.ts';

/**
 * Sends each batch of log records or spans to the first exporter that takes it. It has no queue of its own.
 *
 * An exporter that fails, throws or times out is skipped for `restMillis`, unless no other takes the batch. The failure
 * is reported by position, as in `FailoverExporter[0]`, without the exporter's own error. A success that comes after
 * the time-out still delivers a batch that is open, but does not end the rest. The exporters share the records.
 *
 * `forceFlush` and `shutdown` reach every exporter, wait for the batches in flight, and never reject. `forceFlush`
 * waits for a skipped exporter only if all are skipped. No timer runs between calls.
 */
export class FailoverExporter<Item> extends Group<Item> {
  constructor(options: FailoverExporterOptions<Item>) {
    super(options, 'FailoverExporter', 'as listed');
  }
}
