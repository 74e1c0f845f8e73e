import { compileCorrelation, type Correlate, type Correlation, type Level, type Levels } from '@otel-redact/context';
import { coreOf, type Core, type Redactor } from '@otel-redact/engine';
import { checkOptions, connectDiagnostics } from '@otel-redact/processors';

/** The options of `pinoOptions` and `winstonFormat`. */
export interface LoggerIntegrationOptions {
  /**
   * The lowest level that is written, or levels by the record's `name`. `withLevel` overrides it. A number is a
   * `SeverityNumber`, not one of pino's. Default: `info` for pino, and every level for winston.
   *
   * In pino, a `silent` logger stays silent, and a logger whose own `level` you change stops following levels by name.
   * In winston, names such as `http` work too, and a level with a name of your own always passes.
   */
  readonly level?: Level | Levels | undefined;
  /** From `createRedactor`. Its `flatten` is left to the log processor. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
  /** The fields that tie a record to its span. Default: `trace_id`, `span_id` and `trace_flags`. */
  readonly correlation?: Correlation | undefined;
}

export interface Settings {
  readonly core: Core;
  readonly correlate: Correlate | undefined;
}

/** Checks the options and reads all but `level`, whose names differ between libraries. */
export function readSettings(options: LoggerIntegrationOptions, owner: string): Settings {
  checkOptions(options, ['level', 'redactor', 'correlation'], owner);
  const core = coreOf(options.redactor);
  const correlate = compileCorrelation(options.correlation ?? true, `${owner}: "correlation"`);
  connectDiagnostics();
  return { core, correlate };
}
