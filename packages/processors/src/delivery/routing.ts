import type { Context } from '@opentelemetry/api';
import { markOf, type Redactor } from '@otel-redact/engine';
import { checkOptions } from '../base/options.ts';
import type { EnabledOptions, LogRecordProcessor, SdkLogRecord } from '../base/sdk-types.ts';
import { anyEnabled, emitTo, listLogProcessors, type Next } from '../logs/forward.ts';
import { RedactingLogRecordProcessor } from '../logs/processor.ts';
import { isolate } from './isolate.ts';
import { countDropped } from './record-counters.ts';
import { readConditions, type Conditions, type Route } from './route.ts';
import { Stage } from './stage.ts';

export interface RoutingLogRecordProcessorOptions {
  readonly routes: readonly Route[];
  /** Whether a record goes to every route that it matches, or only the first. Default: `all`. */
  readonly match?: 'all' | 'first' | undefined;
  /** Gets the records that match no route. Default: they are dropped. */
  readonly fallback?: Next | undefined;
}

/** One processor, and the ways to it for a record that has been redacted and for one that has not. */
interface Destination {
  readonly processor: LogRecordProcessor;
  readonly redactor: Redactor | undefined;
  readonly forRedacted: LogRecordProcessor;
  readonly forRaw: LogRecordProcessor;
}

const OWNER = 'RoutingLogRecordProcessor';

/**
 * Returns a function that lists a route's destinations, the same object for the same processor and policy. A router
 * that has policies may stand first, and then a route that was given none must not get raw records.
 */
function destinations(hasPolicies: boolean): (next: LogRecordProcessor[], redactor?: Redactor) => Destination[] {
  const all: Destination[] = [];
  return (processors, redactor) =>
    processors.map((next) => {
      const known = all.find((other) => other.processor === next && other.redactor === redactor);
      if (known !== undefined) return known;
      const redacts = redactor !== undefined || (hasPolicies && !(next instanceof RedactingLogRecordProcessor));
      const forRaw = redacts ? new RedactingLogRecordProcessor({ next, redactor }) : next;
      const forRedacted = redactor ? new RedactingLogRecordProcessor({ next, redactor, correlation: false }) : next;
      all.push({ processor: next, redactor, forRaw, forRedacted });
      return all.at(-1)!;
    });
}

/**
 * Sends each record to the routes that it matches.
 *
 * Behind a redacting processor, as always under `protect`, conditions see the redacted record with its request's
 * attributes. If the router stands first, they see the raw record without them. Routes with no `redactor`, and the
 * fallback, then get the default policy if any route has a `redactor`, and raw records if none has.
 */
export class RoutingLogRecordProcessor extends Stage {
  readonly #routes: readonly (Conditions & { readonly to: readonly Destination[] })[];
  readonly #fallback: readonly Destination[];
  readonly #firstOnly: boolean;

  constructor(options: RoutingLogRecordProcessorOptions) {
    checkOptions(options, ['routes', 'match', 'fallback'], OWNER);
    const { routes: given, match = 'all' } = options;
    if (!Array.isArray(given) || given.length === 0) throw new TypeError(`${OWNER}: "routes" must list a route`);
    if (match !== 'all' && match !== 'first') throw new TypeError(`${OWNER}: "match" must be "all" or "first"`);
    const list = destinations(given.some((route) => route?.redactor !== undefined));
    const routes = Array.from(given, (route: Route, index) => {
      const owner = `${OWNER}: routes[${index}]`;
      return { ...readConditions(route, owner), to: list(listLogProcessors(route.next, owner), route.redactor) };
    });
    const fallback = options.fallback === undefined ? [] : list(listLogProcessors(options.fallback, OWNER, 'fallback'));
    super([...routes.flatMap(({ to }) => to), ...fallback].map(({ processor }) => processor));
    this.#routes = routes;
    this.#fallback = fallback;
    this.#firstOnly = match === 'first';
  }

  override enabled(options: EnabledOptions): boolean {
    // A question with no severity is about a record of any level.
    const possible = this.#routes.filter((route) => !options.severityNumber || route.mayMatch(options));
    const processors = [...possible.flatMap(({ to }) => to), ...this.#fallback].map(({ processor }) => processor);
    return anyEnabled(processors, options);
  }

  protected handle(record: SdkLogRecord, context: Context): void {
    const chosen = new Set<Destination>();
    for (const route of this.#routes) {
      if (!route.matches(record, context)) continue;
      for (const destination of route.to) chosen.add(destination);
      if (this.#firstOnly) break;
    }
    if (chosen.size === 0) for (const destination of this.#fallback) chosen.add(destination);
    if (chosen.size === 0) return countDropped(record, 'unrouted');
    const way = markOf(record) === undefined ? 'forRaw' : 'forRedacted';
    for (const destination of chosen) emitTo(destination[way], chosen.size > 1 ? isolate(record) : record, context);
  }
}
