import { severityOf, type Level } from '@otel-redact/context';
import { reportFailure } from '@otel-redact/engine';
import { childSettings, readName, rootSettings, type Settings } from './settings.ts';
import type { Logger, LoggerOptions, LogMethod } from './types.ts';
import { isEnabled, write } from './write.ts';

const INFO = 9;

function readLevel(level: Level): number {
  try {
    return severityOf(level, 'The level') || INFO;
  } catch {
    reportFailure('logger');
    return INFO;
  }
}

function build(settings: Settings): Logger {
  const at = (level: number): LogMethod => {
    const method: LogMethod = (message, ...args) => write(settings, level, message, args, method);
    return method;
  };
  const log: Logger['log'] = (level, message, ...args) => write(settings, readLevel(level), message, args, log);
  return {
    trace: at(1),
    debug: at(5),
    info: at(INFO),
    warn: at(13),
    error: at(17),
    fatal: at(21),
    log,
    enabled: (level) => isEnabled(settings, readLevel(level)),
    child: (attrs, options) => build(childSettings(settings, attrs, options)),
    group: (name) => build({ ...settings, prefix: `${settings.prefix}${readName(name, 'group: the name')}.` }),
  };
}

/**
 * Returns a logger that emits through the Logs API. It needs only `@opentelemetry/api`. Throws a TypeError for a bad
 * option.
 *
 * What it logs before a provider starts is lost. The first warning or error lost that way is reported on standard
 * error, without its content.
 *
 * A redacting processor gets the original values, so that rules on types and marks apply. The SDK's limits still hold,
 * and so do the changes of an earlier processor. Other processors get plain data, or JSON text where the SDK would
 * refuse that: an object with a `constructor` key and, before sdk-logs 0.215, `null`, an empty object or a mixed list.
 */
export function createLogger(options: LoggerOptions = {}): Logger {
  return build(rootSettings(options));
}

/** As `createLogger`, for a captured console. One that still prints loses nothing by having no provider. */
export function createConsoleLogger(options: LoggerOptions, printed: boolean): Logger {
  return build({ ...rootSettings(options), printed });
}

const ignore = (): void => {};

/** A logger that does nothing. */
export const noopLogger: Logger = /* @__PURE__ */ Object.freeze({
  trace: ignore,
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  fatal: ignore,
  log: ignore,
  enabled: () => false,
  child: () => noopLogger,
  group: () => noopLogger,
});
