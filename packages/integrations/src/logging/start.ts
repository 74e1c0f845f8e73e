import { levelsOf, type Level, type Levels } from '@otel-redact/context';
import type { Redactor } from '@otel-redact/engine';
import type { StreamOptions } from '@otel-redact/exporters';
import { RedactingLogRecordProcessor, type LogRecordProcessor } from '@otel-redact/processors';
import { ensureRegistry } from '../sdk/api-registry.ts';
import { hideEnvironment } from '../sdk/environment.ts';
import { guard } from '../sdk/guard.ts';
import { checkNames, readOptions } from '../sdk/options.ts';
import { connectEarlyLoggers } from './early-loggers.ts';
import { LoggingProvider } from './provider.ts';
import { createWriter, type Format } from './writer.ts';

export interface StartLoggingOptions {
  /** The lowest level written, a spec such as `info,db=debug`, or from `createLevels`. Default: OTEL_REDACT_LEVEL, or `info`. */
  readonly level?: Level | Levels | undefined;
  /**
   * Default: `'pretty'` if the stream is a terminal, and `'json'` otherwise. Elsewhere, `'pretty'` keeps its layout
   * without colour.
   */
  readonly format?: Format | undefined;
  /** `'stdout'`, `'stderr'`, `'split'`, a `LogFile`, or anything with a `write` method. Default: `'stdout'`. */
  readonly stream?: StreamOptions['stream'] | undefined;
  /** From `createRedactor`. Default: the policy that OTEL_REDACT_POLICY names, or the default one. */
  readonly redactor?: Redactor | undefined;
}

export interface Logging {
  /** Resolves when the stream has taken every line so far. It never rejects. */
  flush(): Promise<void>;
  /** Stops the output and flushes it. An SDK beside it runs on, and `startLogging` can be called again. */
  shutdown(): Promise<void>;
}

interface Output {
  readonly processor: LogRecordProcessor;
  readonly options: StartLoggingOptions;
  readonly logging: Logging;
}

const OWNER = 'startLogging';
const NAMES = ['level', 'format', 'stream', 'redactor'] as const;

function checkOptions(options: StartLoggingOptions): void {
  checkNames(options, NAMES, OWNER);
  levelsOf(options.level, `${OWNER}: "level"`);
  if (![undefined, 'pretty', 'json'].includes(options.format)) {
    throw new TypeError(`${OWNER}: "format" must be 'pretty' or 'json'`);
  }
}

/** A second call changes nothing, so it must not ask for anything new. */
function runningFor({ options, logging }: Output, wanted: StartLoggingOptions): Logging {
  const changed = NAMES.find((name) => wanted[name] !== undefined && wanted[name] !== options[name]);
  if (changed === undefined) return logging;
  throw new TypeError(`${OWNER}: logging has started already with another "${changed}"; call its shutdown() first`);
}

/**
 * Writes the records of `createLogger` and the Logs API to a stream, redacted and with their request's attributes and
 * trace ids. It always hides the environment's credentials. Throws a TypeError for a bad option. A second call returns
 * the same object, or throws if it asks for other options.
 *
 * It needs no SDK, and works beside one that starts earlier or later. Each gets every record once, and runs on when the
 * other shuts down. What is logged before the SDK starts is not exported. The SDK's limits and `minimumSeverity` apply
 * to this output too. If the SDK exports raw records, one line on standard error says so.
 *
 * Records from `captureConsole` and from the pino and winston instrumentations are written too. So that a line does not
 * show twice, give `captureConsole` `print: false`, and send those loggers' own output elsewhere.
 */
export function startLogging(options: StartLoggingOptions = {}): Logging {
  checkOptions(options);
  ensureRegistry();
  const provider = guard().watchForLogging(() => new LoggingProvider<Output>());
  if (provider.output !== undefined) return runningFor(provider.output, options);

  const { level = 'info', redactor } = readOptions({ level: options.level, redactor: options.redactor }, OWNER);
  const next = createWriter(options.format, options.stream);
  const processor = new RedactingLogRecordProcessor({ next, level, redactor });
  const logging: Logging = {
    flush: () => processor.forceFlush(),
    shutdown() {
      if (provider.output?.logging === logging) provider.stop();
      return processor.shutdown();
    },
  };
  hideEnvironment();
  provider.start({ processor, options: { ...options }, logging });
  connectEarlyLoggers(provider);
  return logging;
}
