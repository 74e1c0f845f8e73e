import type { Context } from '@opentelemetry/api';
import type { Level } from '@otel-redact/context';

/** A `LoggerProvider` of any SDK line. */
export interface LoggerProvider {
  getLogger(name: string, version?: string): { emit(record: never): void };
}

export interface Question {
  readonly context: Context;
  readonly severityNumber: number;
}

interface ApiRecord extends Question {
  readonly severityText: string;
  readonly body: unknown;
  readonly attributes: Record<string, unknown>;
}

/** A logger of the Logs API. It has `enabled` from sdk-logs 0.215. */
export interface ApiLogger {
  emit(record: ApiRecord): void;
  enabled?(question: Question): boolean;
}

export interface LoggerOptions {
  /** The instrumentation scope's name, which levels by name go by. Default: `app`. */
  readonly name?: string | undefined;
  /** The instrumentation scope's version. */
  readonly version?: string | undefined;
  /** Default: the global provider, whenever it is registered. */
  readonly provider?: LoggerProvider | undefined;
  /** Added to each severity number, within 1 to 24: -4 turns `info` into `debug`. Default: 0. */
  readonly levelOffset?: number | undefined;
  /**
   * The level, after `levelOffset`, from which a record has `code.file.path`, `code.line.number`, `code.column.number`
   * and `code.function.name`. It needs `Error.captureStackTrace`. Default: no record has them.
   */
  readonly caller?: Level | undefined;
  /** The level from which a record has `code.stacktrace`, on the same terms as `caller`. Default: no record has it. */
  readonly stack?: Level | undefined;
}

export interface ChildOptions {
  /** Joined to the parent's name with a dot. */
  readonly name?: string | undefined;
  /**
   * The lowest level that this logger and its children write. It replaces the processor's, so it can be lower or
   * higher, and `withLevel` overrides it. A level below `info` also exempts the records from sampling.
   */
  readonly level?: Level | undefined;
  /** Added to the parent's offset. */
  readonly levelOffset?: number | undefined;
}

/**
 * Takes `(message, ...args)`, or `(attrs, message, ...args)` as pino does. At a disabled level it reads no argument.
 *
 * Placeholders: `%s`, `%d`, `%i`, `%f`, `%j`, `%o` and `%O` each take the next argument, and `%%` is then a percent
 * sign. Each argument is redacted, and so is the finished text. An object is written as JSON, and an error under `%s`
 * as its name and message. Text such as `50%off` is left alone if the next argument is an object or an error.
 *
 * Attributes: the remaining arguments. They replace a child's attributes, and `undefined` removes one. If two arguments
 * have the same key, the second becomes `key (2)`. A class instance, `Map`, array or primitive goes under `value`, so
 * that it keeps its type and marks.
 *
 * Errors: an error goes under `error`, and gives the body if it is the message. `exception.type`, `exception.message`
 * and `exception.stacktrace` describe it, unless you set one of them. Of several errors, they describe the one under
 * `err`, `error` or `exception`, or else the first.
 */
export type LogMethod = (message: unknown, ...args: unknown[]) => void;

/** Its methods may be called unbound. Those that log never throw. */
export interface Logger {
  readonly trace: LogMethod;
  readonly debug: LogMethod;
  readonly info: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  readonly fatal: LogMethod;
  /** Logs at any level. An unknown one counts as `info`. */
  log(level: Level, message: unknown, ...args: unknown[]): void;
  /**
   * Whether any processor would take a record at this level, in the active context. Before sdk-logs 0.215 this reads
   * the SDK's private list of processors. If that is missing, it says so once and is always true.
   */
  enabled(level: Level): boolean;
  /** Returns a logger that adds `attrs` to each record, converting them at each call. Throws for a bad option. */
  child(attrs?: object, options?: ChildOptions): Logger;
  /** Returns a logger that puts `name` and a dot before each key that it is given from then on. */
  group(name: string): Logger;
}
