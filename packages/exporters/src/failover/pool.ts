import { Group } from './group.ts';
import type { PoolExporterOptions } from './types.ts';

/**
 * Sends batches of log records or spans to its exporters in turn, and handles failures as `FailoverExporter` does. It
 * spreads the load, but the batch processor still sends one batch at a time.
 */
export class PoolExporter<Item> extends Group<Item> {
  constructor(options: PoolExporterOptions<Item>) {
    super(options, 'PoolExporter', 'in turn');
  }
}
