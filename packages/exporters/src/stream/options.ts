/**
 * A Node.js writable stream, or any object with a `write` method. A stream gets whole lines, joined up to 4,096
 * characters, and stays failed once it destroys itself. Any other object gets one record in each call, and fails the
 * export by throwing or by returning a promise that rejects.
 */
export interface OutputStream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

export interface StreamOptions {
  /** Where lines go. `'split'` sends warnings and above to standard error. Default: `'stdout'`. */
  readonly stream?: OutputStream | 'stdout' | 'stderr' | 'split';
  /**
   * How long the stream may finish no write before the exports that wait on it fail. Later exports then fail at once,
   * until it finishes a write. Lines that it already holds may still arrive. A flush or shutdown waits this long for a
   * stalled stream, and up to six times as long for a slow one. Default: 5,000.
   */
  readonly timeoutMillis?: number;
  /**
   * How much may wait in the stream before further exports fail. The batch that crosses the limit is still written.
   * Default: 16 MiB.
   */
  readonly maxPendingBytes?: number;
}

/** The names in `StreamOptions`, for a format's own `checkOptions`. */
export const STREAM_OPTIONS: readonly string[] = ['stream', 'timeoutMillis', 'maxPendingBytes'];

export interface Limits {
  readonly timeoutMillis: number;
  readonly maxPendingBytes: number;
}

const LONGEST_TIMER = 2 ** 31 - 1;

export function limitsOf(options: StreamOptions, owner: string): Limits {
  const { timeoutMillis = 5000, maxPendingBytes = 16 * 2 ** 20 } = options;
  for (const [name, value] of Object.entries({ timeoutMillis, maxPendingBytes })) {
    if (typeof value !== 'number' || !(value >= 1 && value <= LONGEST_TIMER)) {
      throw new TypeError(`${owner}: "${name}" must be a number from 1 to ${LONGEST_TIMER}`);
    }
  }
  return { timeoutMillis, maxPendingBytes };
}

/** The stream for all records, or the one for records below warn and the one for the rest. */
export function streamsOf({ stream = 'stdout' }: StreamOptions, owner: string): OutputStream[] {
  if (stream === 'stdout' || stream === 'stderr') return [process[stream]];
  if (stream === 'split') return [process.stdout, process.stderr];
  if (typeof stream?.write === 'function') return [stream];
  throw new TypeError(`${owner}: "stream" must be 'stdout', 'stderr', 'split', or an object with a write method`);
}
