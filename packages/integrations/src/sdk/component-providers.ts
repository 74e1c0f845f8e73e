import type { TextMapPropagator } from '@opentelemetry/api';
import { createRedactor, type Redactor } from '@otel-redact/engine';
import { markRedacting, type LogRecordProcessor, type SpanProcessor } from '@otel-redact/processors';
import { loadPolicy } from '../policy-file/load.ts';
import { checkNames, OPTIONS_OF, readOptions, type Part, type ProtectOptions } from './options.ts';
import { wrap } from './wrap.ts';

/** The name of the three components in a configuration file. */
export const COMPONENT = 'redact';

type Provider<T> = (registry: object, properties: object) => T;

/** A registry for `componentProviderRegistries` of SDK 3's `startNodeSdk`. */
export interface ComponentProviders {
  SpanProcessor: { redact: Provider<SpanProcessor> };
  LogRecordProcessor: { redact: Provider<LogRecordProcessor> };
  TextMapPropagator: { redact: Provider<TextMapPropagator> };
}

type Kind = keyof ComponentProviders;

export const DEFAULT_PROPAGATORS: readonly object[] = [{ tracecontext: null }, { baggage: null }];

/** Builds the components that `next` lists, through the providers that the SDK has for them. */
function buildNext<T>(kind: Kind, registry: object, next: unknown, owner: string): T[] {
  if (!Array.isArray(next) || next.length === 0) throw new TypeError(`${owner}: "next" must list what it wraps`);
  const providers = (registry as Record<Kind, Record<string, Provider<T>> | undefined>)[kind] ?? {};
  return next.map((item: unknown) => {
    const entries = typeof item === 'object' && item !== null ? Object.entries(item) : [];
    if (entries.length !== 1) throw new TypeError(`${owner}: each item of "next" must have exactly one key`);
    const [name, properties] = entries[0];
    if (name === COMPONENT) throw new TypeError(`${owner}: "next" holds another "${COMPONENT}"`);
    if (!Object.hasOwn(providers, name)) throw new TypeError(`${owner}: no ${kind} is named ${JSON.stringify(name)}`);
    return providers[name](registry, properties ?? {});
  });
}

/** `defaults` have been checked. */
export function createProviders(defaults: ProtectOptions): ComponentProviders {
  const redactors = new Map<string, Redactor>();
  const provider =
    <P extends Part>(part: P, kind: Kind, defaultNext?: readonly object[]) =>
    (registry: object, properties: object): ReturnType<typeof wrap<P>> => {
      const owner = `${kind} "${COMPONENT}"`;
      const written = OPTIONS_OF[part].filter((name) => !['redactor', 'extractors', 'onError'].includes(name));
      checkNames(properties, ['next', 'policy', ...written], owner);
      // An unset variable leaves null in the file.
      const set = Object.entries(properties).filter(([, value]) => value !== null);
      const { next = defaultNext, policy, ...options } = Object.fromEntries(set);
      if ('policy' in properties) {
        if (typeof policy !== 'string') throw new TypeError(`${owner}: "policy" must be the path of a file`);
        if (!redactors.has(policy)) redactors.set(policy, createRedactor(loadPolicy(policy)));
        options.redactor = redactors.get(policy);
      }
      return wrap(part, buildNext(kind, registry, next, owner), { ...defaults, ...options });
    };
  const providers: ComponentProviders = {
    SpanProcessor: { redact: provider('spans', 'SpanProcessor') },
    LogRecordProcessor: { redact: provider('logs', 'LogRecordProcessor') },
    TextMapPropagator: { redact: provider('propagation', 'TextMapPropagator', DEFAULT_PROPAGATORS) },
  };
  return markRedacting(providers, defaults);
}

/**
 * Lets SDK 3's configuration file name `redact` as a span processor, a log record processor and a propagator:
 * `startNodeSdk({ componentProviderRegistries: [componentProviders()] })`. Unlike `protect`, it redacts nothing that is
 * outside those components.
 *
 * `options` are those of `protect` except `unprotected` and `environment`, and apply where the file does not set them.
 * In the file, `policy` is a path from the working directory, and the propagator's `next` defaults to `tracecontext`
 * and `baggage`.
 */
export function componentProviders(
  options: Omit<ProtectOptions, 'unprotected' | 'environment'> = {},
): ComponentProviders {
  return createProviders(readOptions(options, 'componentProviders'));
}
