import { propagation, ROOT_CONTEXT } from '@opentelemetry/api';
import type { BaggageEntry, Context, TextMapGetter, TextMapPropagator, TextMapSetter } from '@opentelemetry/api';
import { ownerOf } from '@otel-redact/context';
import {
  attempt,
  coreOf,
  redactRecord,
  reportFailure,
  sharedKey,
  type Core,
  type Pass,
  type Redactor,
} from '@otel-redact/engine';
import { markRedacting } from '../base/brand.ts';
import { connectDiagnostics } from '../base/diagnostics.ts';
import { checkOptions, listNext } from '../base/options.ts';
import { compileHosts } from './hosts.ts';
import { resumedContext } from './resume.ts';
import { admitSignedLevel, mayTravel, SIGNED_LEVEL_KEY } from './signed-level.ts';
import { w3cPropagators } from './w3c.ts';

export interface RedactingPropagatorOptions {
  /**
   * Reads and writes the headers. Default: W3C trace context and baggage, with the SDK's limits on baggage: 180
   * entries, 4,096 characters each and 8,192 in all.
   */
  readonly next?: TextMapPropagator | readonly TextMapPropagator[] | undefined;
  /** From `createRedactor`. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
  /**
   * The only destinations that get baggage: `api.example.com`, `*.example.com`, `localhost:8080`. Default: all.
   *
   * Case is ignored, and so is the port unless you give one. `*.` matches subdomains at any depth, but not the domain
   * itself. An IPv6 address goes in brackets.
   *
   * The destination is read from the active client span: `server.address` and `server.port`, or else `net.peer.name`
   * and `net.peer.port`, `url.full`, `http.url` or `http.host`. An unknown destination gets no baggage.
   */
  readonly hosts?: readonly string[] | undefined;
}

const OWNER = 'RedactingPropagator';

// It marks the list of fields, because that is all that the API shows of the global propagator.
const REDACTING = sharedKey('brand.fields');

/** Whether the result of `fields()` is a `RedactingPropagator`'s, from either build. */
export function isRedacting(fields: readonly string[]): boolean {
  return REDACTING in fields;
}

function wouldChange(key: string, entry: BaggageEntry, pass: Pass): boolean {
  const pair = { [key]: entry.value };
  if (pass.attributes(pair) !== pair) return true;
  if (entry.metadata === undefined) return false;
  const metadata = entry.metadata.toString();
  return pass.text(metadata) !== metadata;
}

function sensitiveKeys(entries: [string, BaggageEntry][], pass: Pass): string[] {
  return entries.filter(([key, entry]) => wouldChange(key, entry, pass)).map(([key]) => key);
}

/** A proxy passes on the headers that it received. With no entry left to send, nothing would overwrite this one. */
function removeBaggageHeader(carrier: unknown): void {
  if (typeof carrier !== 'object' || carrier === null) return;
  try {
    if (carrier instanceof Map || (typeof Headers === 'function' && carrier instanceof Headers)) {
      carrier.delete('baggage');
    }
    if ('toHttp2Headers' in carrier && 'remove' in carrier && typeof carrier.remove === 'function') {
      // gRPC metadata.
      carrier.remove('baggage');
    }
    for (const key of Object.keys(carrier)) if (key.toLowerCase() === 'baggage') Reflect.deleteProperty(carrier, key);
  } catch {
    reportFailure('baggage');
  }
}

/**
 * Keeps sensitive baggage, and with `hosts` all baggage for other destinations, out of outgoing requests. An entry is
 * sensitive if the policy would change its key, value or properties. Your own context keeps all its baggage.
 */
export class RedactingPropagator implements TextMapPropagator {
  readonly #next: readonly TextMapPropagator[];
  readonly #core: Core;
  readonly #allowsDestination: ((context: Context) => boolean) | undefined;

  constructor(options: RedactingPropagatorOptions = {}) {
    checkOptions(options, ['next', 'redactor', 'hosts'], OWNER);
    const { next = w3cPropagators(), hosts } = options;
    this.#next = listNext(next, ['inject', 'extract', 'fields'], OWNER);
    this.#core = coreOf(options.redactor);
    this.#allowsDestination = hosts === undefined ? undefined : compileHosts(hosts, OWNER);
    markRedacting(this, options);
    connectDiagnostics();
  }

  inject(context: Context, carrier: unknown, setter: TextMapSetter): void {
    const outgoing = this.#withSafeBaggage(context);
    if (outgoing !== context) removeBaggageHeader(carrier);
    for (const branch of this.#next) {
      try {
        branch.inject(outgoing, carrier, setter);
      } catch {
        reportFailure('next');
      }
    }
  }

  extract(context: Context, carrier: unknown, getter: TextMapGetter): Context {
    const resumed = resumedContext(context, carrier);
    if (resumed !== undefined) return resumed;
    const before = context;
    for (const branch of this.#next) {
      try {
        context = branch.extract(context, carrier, getter);
      } catch {
        reportFailure('next');
      }
    }
    return admitSignedLevel(context, before);
  }

  fields(): string[] {
    const fields = new Set<string>();
    for (const branch of this.#next) {
      try {
        for (const field of branch.fields()) fields.add(field);
      } catch {
        reportFailure('next');
      }
    }
    return Object.defineProperty([...fields], REDACTING, { value: true });
  }

  #withSafeBaggage(context: Context): Context {
    try {
      const baggage = propagation.getBaggage(context);
      if (baggage === undefined) return context;
      if (this.#allowsDestination?.(context) === false) return propagation.deleteBaggage(context);
      const others = baggage.getAllEntries().filter(([key]) => key !== SIGNED_LEVEL_KEY);
      const keys = redactRecord(this.#core, others, sensitiveKeys, undefined, ownerOf(context));
      const level = baggage.getEntry(SIGNED_LEVEL_KEY);
      if (level !== undefined && !mayTravel(level, context)) keys.push(SIGNED_LEVEL_KEY);
      return keys.length === 0 ? context : propagation.setBaggage(context, baggage.removeEntries(...keys));
    } catch {
      reportFailure('baggage');
      return attempt(() => propagation.deleteBaggage(context), ROOT_CONTEXT);
    }
  }
}
