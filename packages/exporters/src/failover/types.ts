import type { ExportResult } from '../sdk/types.ts';

/** An exporter of log records or of spans. */
export interface Exporter<Item> {
  // A property, not a method, so that a list of mixed exporters gives an item that each of them takes.
  export: (items: Item[], done: (result: ExportResult) => void) => void;
  shutdown(): Promise<void>;
  forceFlush?(): Promise<void>;
}

export interface FailoverExporterOptions<Item> {
  /** Exporters of one signal. */
  readonly exporters: readonly Exporter<Item>[];
  /**
   * How long each exporter has for a batch, a flush or its shutdown. An OTLP exporter can retry for 10 seconds, so this
   * usually ends the wait. Around a nested pool, allow time for all of its attempts. Default: 2000.
   */
  readonly timeoutMillis?: number | undefined;
  /**
   * How long an exporter that failed is skipped. After that, one batch at a time tries it, which can cost another
   * `timeoutMillis`. A success puts it back in use. Default: 30000.
   */
  readonly restMillis?: number | undefined;
}

export type PoolExporterOptions<Item> = FailoverExporterOptions<Item>;
