import type { TextMapPropagator } from '@opentelemetry/api';
import { redactingOptions, type LogRecordProcessor, type SpanProcessor } from '@otel-redact/processors';
import { protectConfigFile } from './config-file.ts';
import { ConfigReader, copyUnbuilt, END_OF_COPY } from './config-reader.ts';
import { addDefaultParts } from './default-parts.ts';
import { hideEnvironment, isSdkDisabled, variable } from './environment.ts';
import { guard, type Protection } from './guard.ts';
import { readOptions, type ProtectOptions } from './options.ts';
import { wrapNamedParts, type Config } from './signals.ts';
import { checkApplied } from './wrap.ts';

interface Lists {
  spanProcessors: SpanProcessor[];
  logRecordProcessors: LogRecordProcessor[];
  textMapPropagator: TextMapPropagator;
  propagators: TextMapPropagator[];
}

type Single = 'spanProcessor' | 'traceExporter' | 'logRecordProcessor';

/**
 * A configuration whose processors and propagators redact. A list that you did not name is built from `traceExporter`
 * or the OTEL_* variables when you first read it, or copy the configuration:
 *
 * - Before an SDK is given the configuration, you get new parts, which that SDK then uses too.
 * - Between `new NodeSDK(...)` and `start()`, you get new parts, which the SDK may not use.
 * - After the SDK has started, you get the parts that it runs.
 * - For a signal that is turned off, you get an empty list, `undefined` for logs, or `null` for `textMapPropagator`.
 * - If sdk-node is not on disk, or lacks the private functions that build a list, you get `undefined`. The SDK still
 *   builds that list itself, and it is protected.
 *
 * With OTEL_CONFIG_FILE set, or once an SDK has the configuration, copying builds nothing.
 */
export type Protected<C> = Omit<C, keyof Lists | Single> &
  Partial<Lists> &
  Pick<Lists, 'spanProcessors' | 'propagators'> &
  Pick<Lists, keyof Lists & keyof C>;

const isOff = (): boolean => isSdkDisabled() && variable('OTEL_CONFIG_FILE') === undefined;

/** The options of an earlier `protect` of this configuration. The registry of components that it added has them. */
function earlierOptions({ componentProviderRegistries: registries }: Config): ProtectOptions | undefined {
  const all = Array.isArray(registries) ? registries.map(redactingOptions) : [];
  return all.find((options) => options?.unprotected !== undefined);
}

function onRead(config: object, key: PropertyKey, listener: () => void): void {
  const { get, set, value } = Object.getOwnPropertyDescriptor(config, key) ?? {};
  let current = get ?? ((): unknown => value);
  const assign = set ?? ((next: unknown): void => void (current = () => next));
  Object.defineProperty(config, key, {
    get: () => (listener(), current()),
    set: assign,
    enumerable: true,
    configurable: true,
  });
}

/** Every SDK reads one of the propagator entries as it starts, which tells the guard whose options apply. */
function announceUses(config: object, protection: Protection): void {
  for (const key of ['textMapPropagator', 'propagators']) {
    onRead(config, key, () => isOff() || guard().expectStart(protection));
  }
  onRead(config, END_OF_COPY, () => isOff() || guard().noteCopy(protection));
}

/**
 * Returns a copy of a configuration for `NodeSDK`, `startNodeSdk` or `registerOTel`, with every span processor, log
 * record processor, metric reader and propagator behind redaction. Those that the SDK builds itself, from the OTEL_*
 * variables or OTEL_CONFIG_FILE, are protected as it starts. What your log record processors add in `onEmit` is
 * redacted too. SDK 2's experimental `startNodeSDK` is also protected, and so is the unsupported sdk-node 0.57.
 *
 * Pass the result straight to the SDK, and nothing is loaded from disk. `registerOTel` then keeps its own defaults for
 * the lists that you leave out, and needs no sdk-node. Names such as `'auto'` keep their meaning.
 *
 * A copy such as `{ ...protect() }` is protected too, but gets its parts from the sdk-node on disk. So add
 * `traceExporter` before `protect`, and call `protect` again after a shutdown. Once a copy exists, providers that
 * become global are protected for the life of the thread, with the options that were used last.
 *
 * Protecting a result again changes nothing, and a redacting processor of your own is left as it is.
 *
 * @throws If an option is bad, if a list of processors holds an exporter, if a part already redacts with other options,
 * or if a processor that redacts in place comes before a plain one.
 */
export function protect<C extends object = object>(config?: C, options: ProtectOptions = {}): Protected<C> {
  const given = (config === undefined ? {} : config) as Config;
  if (typeof given !== 'object' || given === null || Array.isArray(given) || 'shutdown' in given) {
    throw new TypeError('protect takes the configuration of an SDK: new NodeSDK(protect({ ... }))');
  }
  const misplaced = ['redactor', 'level', 'hosts', 'unprotected'].find((name) => name in given);
  if (misplaced !== undefined) throw new TypeError(`protect: "${misplaced}" belongs in the second argument`);
  const { unprotected, environment, ...wanted } = readOptions(options, 'protect', ['unprotected', 'environment']);
  const earlier = earlierOptions(given);
  if (earlier !== undefined) checkApplied(earlier, wanted);
  const checked = { ...(earlier ?? wanted), unprotected: unprotected ?? earlier?.unprotected ?? 'warn' };

  const named = earlier === undefined ? given : copyUnbuilt(given);
  const result = { ...named, ...wrapNamedParts(named, checked), ...protectConfigFile(named, checked) };
  const propagator = named.textMapPropagator ? (result.textMapPropagator as TextMapPropagator) : undefined;
  const protection: Protection = { options: checked, propagator };
  const reader = new ConfigReader();
  addDefaultParts(result, checked, reader);
  announceUses(result, protection);
  if (!isOff()) guard().begin(protection);
  if (environment ?? earlier === undefined) hideEnvironment();
  return reader.observe(result) as Protected<C>;
}
