import { context as contextApi, isSpanContextValid, trace, type Context, type SpanContext } from '@opentelemetry/api';
import {
  onRequestEnd,
  outermostScope,
  requestOf,
  runIn,
  severityIn,
  severityOf,
  type Level,
  type Levels,
  type RequestState,
} from '@otel-redact/context';
import { checkOptions, readCount } from '../base/options.ts';
import type { EnabledOptions, SdkLogRecord } from '../base/sdk-types.ts';
import { listLogProcessors, type Next } from '../logs/forward.ts';
import { LevelGate, setVerbose, type Candidate } from '../logs/level-gate.ts';
import { HeldRecords, type Bounds, type Hold } from './held-records.ts';
import { countDropped } from './record-counters.ts';
import { snapshot } from './snapshot.ts';
import { fanOut, Stage } from './stage.ts';

export interface DebugOnFailureLogRecordProcessorOptions {
  /**
   * One processor or a list. Each member of a list gets its own copy of the record, but shares its resource and scope.
   */
  readonly next: Next;
  /** Records below this level are held. It takes what a redacting processor's `level` does. Default: `info`. */
  readonly level?: Level | Levels | undefined;
  /** The lowest level that releases a request's records. Such a record passes even below `level`. Default: `error`. */
  readonly trigger?: Level | undefined;
  /** Beyond this many, a request's oldest record is dropped. Default: 500. */
  readonly maxRequestRecords?: number | undefined;
  /** Beyond this many in all, the oldest request's records are dropped. Default: 10,000. */
  readonly maxTotalRecords?: number | undefined;
  /**
   * The same for the estimated size of the held records and their scopes. Values that you put in a context under your
   * own keys stay alive too, and are not counted. Default: 32 MiB.
   */
  readonly maxTotalBytes?: number | undefined;
  /** How long after its first held record a request is given up. Default: 60,000. */
  readonly expiryMillis?: number | undefined;
}

const OWNER = 'DebugOnFailureLogRecordProcessor';
const HIGHEST = 24;
const BOUNDS: Bounds = {
  maxRequestRecords: 500,
  maxTotalRecords: 10_000,
  maxTotalBytes: 33_554_432,
  expiryMillis: 60_000,
};

/** Whom a record belongs to. */
interface Holder {
  readonly key: unknown;
  readonly request?: RequestState;
  readonly scope?: object | undefined;
}

/** An empty object for each scope, so that knowing a scope again does not keep its attributes alive. */
const IDENTITIES = new WeakMap<object, object>();

/** The middleware's request, or else the trace, or else the outermost `withAttrs` scope. */
function holderOf(context: Context, span: SpanContext | undefined): Holder | undefined {
  const request = requestOf(context);
  if (request !== undefined) return request.ended ? undefined : { key: request, request };
  const outermost = outermostScope(context);
  if (outermost !== undefined && !IDENTITIES.has(outermost)) IDENTITIES.set(outermost, {});
  const scope = outermost && IDENTITIES.get(outermost);
  if (span !== undefined && isSpanContextValid(span)) return { key: span.traceId, scope };
  return scope && { key: scope, scope };
}

/**
 * Holds each request's records that are below the level, and sends them only if that request logs an error.
 *
 * They are sent in order, with their own times, ahead of the error. The request's later records then pass at once,
 * until it expires or its middleware ends. Neither kind is sampled. An error in a trace also releases what its
 * `withAttrs` scope logged outside any span, and an error outside any span releases the traces begun in its scope.
 *
 * Each held record costs a scan and a copy. Its context has the span's ids in place of the span. Behind a redacting
 * processor, it keeps only the scope's numbers, booleans and texts of up to 1,024 characters.
 */
export class DebugOnFailureLogRecordProcessor extends Stage {
  readonly #gate: LevelGate;
  readonly #trigger: number;
  readonly #held: HeldRecords;
  readonly #watched = new WeakSet<RequestState>();
  #stopped = false;

  constructor(options: DebugOnFailureLogRecordProcessorOptions) {
    const names = Object.keys(BOUNDS) as (keyof Bounds)[];
    checkOptions(options, ['next', 'level', 'trigger', ...names], OWNER);
    super(listLogProcessors(options.next, OWNER));
    const { level = 'info', trigger = 'error' } = options;
    this.#gate = new LevelGate(level, OWNER);
    this.#trigger = Math.max(severityOf(trigger, `${OWNER}: "trigger"`), 1);
    const bounds = { ...BOUNDS };
    for (const name of names) if (options[name] !== undefined) bounds[name] = readCount(options[name], 1, OWNER, name);
    this.#held = new HeldRecords(bounds);
  }

  override enabled(options: EnabledOptions): boolean {
    const { context = contextApi.active() } = options;
    const wanted = this.#admit(options, context) ?? holderOf(context, trace.getSpanContext(context));
    return wanted !== undefined && super.enabled(options);
  }

  override shutdown(): Promise<void> {
    this.#stopped = true;
    this.#held.closeAll();
    return super.shutdown();
  }

  protected handle(record: SdkLogRecord, context: Context): void {
    const isFailure = severityIn(record) >= this.#trigger;
    const admitted = this.#admit(record, context);
    if (admitted !== undefined && !isFailure) return fanOut(this.branches, record, admitted);

    const holder = this.#stopped ? undefined : holderOf(context, record.spanContext);
    const hold = holder && this.#holdOf(holder);
    if (admitted !== undefined) {
      if (hold !== undefined) this.#release(hold);
      fanOut(this.branches, record, admitted);
    } else if (hold === undefined || isFailure) countDropped(record, 'below_level');
    else if (hold.failed) fanOut(this.branches, record, setVerbose(context));
    else this.#held.add(hold, snapshot(record, context));
  }

  /** A record at the trigger's level passes whatever the level, unless its logger is turned off. */
  #admit(candidate: Candidate, context: Context): Context | undefined {
    const { instrumentationScope } = candidate;
    const isFailure = severityIn(candidate) >= this.#trigger;
    return this.#gate.admit(isFailure ? { severityNumber: HIGHEST, instrumentationScope } : candidate, context);
  }

  #holdOf({ key, request, scope }: Holder): Hold {
    if (request !== undefined && !this.#watched.has(request)) {
      this.#watched.add(request);
      onRequestEnd(request, () => this.#held.close(this.#held.holds.get(request)));
    }
    return this.#held.holds.get(key) ?? this.#held.open(key, scope);
  }

  /** A scope and the traces begun in it are one piece of work, whose error may be logged in either. */
  #related(hold: Hold): Hold[] {
    const { holds } = this.#held;
    if (hold.scope === undefined) return [hold];
    if (hold.key === hold.scope) return [...holds.values()].filter(({ scope }) => scope === hold.scope);
    const outer = holds.get(hold.scope);
    return outer === undefined ? [hold] : [outer, hold];
  }

  #release(hold: Hold): void {
    hold.failed = true;
    const held = this.#related(hold).flatMap((related) => this.#held.take(related));
    held.sort((a, b) => a.order - b.order);
    for (const { record, context } of held) runIn(context, () => fanOut(this.branches, record, setVerbose(context)));
  }
}
