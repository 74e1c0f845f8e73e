import { severityIn } from '@otel-redact/context';
import { reportFailure } from '@otel-redact/engine';
import { connectDiagnostics } from '@otel-redact/processors';
import { FAILED, SUCCESS, type ExportResult, type LogRecordExporter, type ReadableLogRecord } from '../sdk/types.ts';
import { Channel } from './channel.ts';
import { limitsOf, streamsOf, type OutputStream, type StreamOptions } from './options.ts';

export { STREAM_OPTIONS, type OutputStream, type StreamOptions } from './options.ts';

/** Gives one record's text, without the final newline. */
export type Format = (record: ReadableLogRecord, stream: OutputStream) => string;

const WARN = 13;
// PIPE_BUF on Linux: a write up to this size is not interleaved with those of other processes on the same pipe.
const JOINED_LENGTH = 4096;

/**
 * Writes each record as a line, and reports success once the stream has taken them all. It checks the values of
 * `StreamOptions`; refusing unknown names is left to the format, which knows them all.
 */
export class LineExporter implements LogRecordExporter {
  readonly #channels: readonly Channel[];
  readonly #format: Format;
  readonly #owner: string;
  #closing: Promise<void> | undefined;

  constructor(options: StreamOptions, format: Format, owner: string) {
    const limits = limitsOf(options, owner);
    this.#channels = streamsOf(options, owner).map((stream) => new Channel(stream, limits));
    this.#format = format;
    this.#owner = owner;
    connectDiagnostics();
  }

  /** A failure goes to the SDK's error handler, and quotes no record. Every export fails after `shutdown`. */
  export(records: ReadableLogRecord[], done: (result: ExportResult) => void): void {
    if (this.#closing !== undefined) return this.#report(done, 'it has been shut down');
    const low = this.#channels[0];
    const high = this.#channels[1] ?? low;
    // Asked once, so that a stream takes all of its part of a batch or none.
    const lowRefusal = low.refusal;
    const highRefusal = high.refusal;

    let open = 1;
    let failure: string | undefined;
    const written = (reason?: string): void => {
      failure ??= reason;
      if (--open === 0) this.#report(done, failure);
    };

    let channel = low;
    let text = '';
    let formatted = false;
    for (const record of records) {
      let next = low;
      let line: string;
      try {
        if (high !== low && severityIn(record) >= WARN) next = high;
        const refusal = next === low ? lowRefusal : highRefusal;
        failure ??= refusal;
        if (refusal !== undefined) continue;
        line = `${this.#format(record, next.stream)}\n`;
        formatted = true;
      } catch {
        reportFailure(this.#owner);
        continue;
      }
      if (text !== '' && (next !== channel || !channel.joins || text.length + line.length > JOINED_LENGTH)) {
        open++;
        channel.write(text, written);
        text = '';
      }
      channel = next;
      text += line;
    }
    if (formatted) channel.write(text, written);
    else written(records.length > 0 ? 'no record could be formatted' : undefined);
  }

  /** Waits for the pending writes. It never rejects: a failed write is reported by its own export. */
  async forceFlush(): Promise<void> {
    await Promise.all(this.#channels.map((channel) => channel.flush()));
  }

  /** Waits for the pending writes, and closes a `LogFile`. Any other stream is left open. */
  shutdown(): Promise<void> {
    return (this.#closing ??= Promise.all(this.#channels.map((channel) => channel.close())).then(() => undefined));
  }

  #report(done: (result: ExportResult) => void, failure: string | undefined): void {
    try {
      done(
        failure === undefined ? { code: SUCCESS } : { code: FAILED, error: new Error(`${this.#owner}: ${failure}`) },
      );
    } catch {
      reportFailure(this.#owner);
    }
  }
}
