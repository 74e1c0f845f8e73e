import {
  RedactingLogRecordProcessor,
  RedactingPropagator,
  RedactingSpanProcessor,
  type RedactingLogRecordProcessorOptions,
  type RedactingPropagatorOptions,
} from '@otel-redact/processors';
import { applyPolicyVariable, variable } from './environment.ts';

/** The options of the two processors and the propagator, except `next`, and two of `protect`'s own. */
export interface ProtectOptions
  extends Omit<RedactingLogRecordProcessorOptions, 'next'>, Omit<RedactingPropagatorOptions, 'next'> {
  /**
   * When another SDK holds a global provider: one line on standard error, or an error. This applies to what was global
   * before `protect`, and to a later provider that finds its place taken or is not the OpenTelemetry SDK's. Default:
   * `'warn'`.
   */
  readonly unprotected?: 'warn' | 'throw' | undefined;
  /** Whether the credentials among the process's environment variables are hidden wherever they turn up. Default: `true`. */
  readonly environment?: boolean | undefined;
}

export const OPTIONS_OF = {
  spans: ['redactor', 'baggage', 'onError'],
  logs: ['redactor', 'level', 'baggage', 'correlation', 'extractors', 'onError'],
  propagation: ['redactor', 'hosts'],
} as const;

export type Part = keyof typeof OPTIONS_OF;

/** The options that are set, of those that `part` takes. */
export function optionsFor(part: Part, options: ProtectOptions): ProtectOptions {
  const names: readonly (keyof ProtectOptions)[] = OPTIONS_OF[part];
  return Object.fromEntries(names.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]));
}

export function checkNames(options: unknown, known: readonly string[], owner: string): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${owner}: the options must be an object`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new TypeError(`${owner}: unknown option ${JSON.stringify(unknown)}; the options are ${known.join(', ')}`);
}

function checkLogOptions(options: ProtectOptions): void {
  const settled = async (): Promise<void> => undefined;
  new RedactingLogRecordProcessor({ ...options, next: { onEmit() {}, forceFlush: settled, shutdown: settled } });
}

/** Checks every option, also those of a signal that is turned off, and fills in what the environment says. */
export function readOptions(options: ProtectOptions, owner: string, more: readonly string[] = []): ProtectOptions {
  checkNames(options, [...new Set(Object.values(OPTIONS_OF).flat()), ...more], owner);
  if (![undefined, 'warn', 'throw'].includes(options.unprotected)) {
    throw new TypeError(`${owner}: "unprotected" must be 'warn' or 'throw'`);
  }
  if (![undefined, true, false].includes(options.environment)) {
    throw new TypeError(`${owner}: "environment" must be true or false`);
  }
  checkLogOptions(optionsFor('logs', options));
  new RedactingSpanProcessor(optionsFor('spans', options));
  new RedactingPropagator(optionsFor('propagation', options));
  applyPolicyVariable();

  const text = variable('OTEL_REDACT_LEVEL');
  if (options.level !== undefined || text === undefined) return options;
  const level = (/^\d+$/.test(text) ? Number(text) : text) as ProtectOptions['level'];
  try {
    checkLogOptions({ level });
  } catch (error) {
    throw new TypeError(`OTEL_REDACT_LEVEL: ${(error as Error).message}`, { cause: error });
  }
  return { ...options, level };
}
