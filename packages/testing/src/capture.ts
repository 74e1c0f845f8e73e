import { coreOf, createRedactor, defaultRedactor, type Policy } from '@otel-redact/engine';
import { applyPolicyVariable } from '@otel-redact/integrations';
import { checkOptions } from '@otel-redact/processors';
import { createPipeline, fanOut, type Pair, type PairOptions } from './pipeline.ts';
import type { Telemetry } from './records.ts';
import { register } from './register.ts';

/** The options of the redacting pair, and one more. */
export interface CaptureTelemetryOptions extends PairOptions {
  /** Whether to register global providers. With `false`, give the two processors to your own. Default: `true`. */
  readonly register?: boolean | undefined;
}

export interface TelemetryCapture extends Pair {
  /** What an exporter behind the redacting pair would get. */
  readonly exported: Telemetry;
  /**
   * What the application emitted, at every level and with no policy applied. It is plain data with the request's
   * attributes, so rules on classes and safe marks do not apply to it.
   */
  readonly emitted: Telemetry;
  /** Forgets the records so far. */
  clear(): void;
  /** Stops capturing, and keeps the records. */
  stop(): void;
}

const OWNER = 'captureTelemetry';

// With no rules, the pair still adds a request's attributes and turns a logger's values into plain data.
const NO_RULES: Policy = { presets: [], limits: { maxStringLength: 2 ** 28, maxDepth: 500, maxValues: 2 ** 22 } };

/**
 * Starts keeping log records and ended spans in memory, both with and without redaction. They have the SDK's field
 * names, need no flush, and outlive the SDK's shutdown.
 *
 * The global providers come from the application's own SDK, and sample every span. A context manager is registered too,
 * if there is none and `@opentelemetry/context-async-hooks` is installed. No propagator or instrumentation is.
 *
 * All captures share the providers, so a tracer or logger made at the top of a module works in every test. The last
 * `stop()` unregisters them.
 */
export function captureTelemetry(options: CaptureTelemetryOptions = {}): TelemetryCapture {
  checkOptions(options, ['redactor', 'level', 'baggage', 'correlation', 'extractors', 'register'], OWNER);
  const { register: registers = true, redactor = defaultRedactor(), ...rest } = options;
  if (typeof registers !== 'boolean') throw new TypeError(`${OWNER}: "register" must be true or false`);
  if (options.redactor === undefined) applyPolicyVariable();
  const core = coreOf(redactor);

  const exported = createPipeline({ ...rest, redactor }, () => ({ redactor, policy: core.policy }));
  const emitted = createPipeline(
    { ...rest, redactor: createRedactor(NO_RULES), level: undefined, correlation: false },
    () => ({ redactor, policy: undefined }),
  );
  const pipelines = new Set([emitted, exported]);
  const pair = fanOut(pipelines);
  const unregister = registers ? register(pair) : undefined;
  return {
    ...pair,
    exported: exported.telemetry,
    emitted: emitted.telemetry,
    clear() {
      for (const { telemetry } of [emitted, exported]) telemetry.logs.length = telemetry.spans.length = 0;
    },
    stop() {
      pipelines.clear();
      unregister?.();
    },
  };
}
