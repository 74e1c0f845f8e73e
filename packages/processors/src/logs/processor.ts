import { context as contextApi, ROOT_CONTEXT, type Context } from '@opentelemetry/api';
import {
  asPipeline,
  attrsOf,
  bridgedMark,
  compileCorrelation,
  deleteOriginals,
  getOriginals,
  scopeOf,
  storages,
  type Attrs,
  type Correlate,
  type Correlation,
  type Level,
  type Levels,
} from '@otel-redact/context';
import {
  attempt,
  coreOf,
  markOf,
  redactRecord,
  reportFailure,
  setMark,
  withMark,
  type Core,
  type Redactor,
} from '@otel-redact/engine';
import { markRedacting } from '../base/brand.ts';
import { connectDiagnostics } from '../base/diagnostics.ts';
import { reportTo, type OnError } from '../base/on-error.ts';
import { checkOptions } from '../base/options.ts';
import type { EnabledOptions, FlushOptions, LogRecordProcessor, SdkLogRecord } from '../base/sdk-types.ts';
import { settle } from '../base/settle.ts';
import { compileBaggage, type BaggageReader } from '../records/baggage-attributes.ts';
import { Origins } from '../records/origins.ts';
import { requestIn } from '../records/request.ts';
import { holds, readLog, withheldLog, type LogContent } from './content.ts';
import { compileExtractors, type Extractor } from './extractors.ts';
import { anyEnabled, emitTo, listLogProcessors, type Next } from './forward.ts';
import { LevelGate } from './level-gate.ts';
import { Restored } from './originals.ts';
import { LogRecordCopy } from './record-copy.ts';
import { editLog } from './sdk-record.ts';

export interface RedactingLogRecordProcessorOptions {
  /**
   * Gets a redacted copy of each record, or the same object when nothing differs. The members of a list run in order on
   * the same record. If one rejects in `forceFlush` or `shutdown`, the first error is passed on once all have finished.
   *
   * Without it, records are edited in place for the processors registered later. Your own objects, such as a log body,
   * are replaced and never written to.
   */
  readonly next?: Next | undefined;
  /** From `createRedactor`. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
  /**
   * The lowest level that passes, a spec such as `info,db=debug`, or the result of `createLevels`; needs `next`.
   * `withLevel` overrides it, even where it says `off`. A record with no severity number always passes. Default: all
   * pass.
   */
  readonly level?: Level | Levels | undefined;
  /**
   * Baggage entries to copy as `baggage.<key>`: `true` for all, or keys in which `*` matches any run of characters,
   * dots included. Callers outside your system can write baggage, so prefer a list. Default: none.
   */
  readonly baggage?: boolean | readonly string[] | undefined;
  /**
   * The attributes that tie a record to its span, sampled or not. They never replace an attribute of the same name, and
   * the record's own span context is always kept. Default: `trace_id`, `span_id` and `trace_flags`.
   */
  readonly correlation?: Correlation | undefined;
  /**
   * Synchronous functions that give more attributes for each record, from its context. A later one wins over an earlier
   * one. A record that an extractor itself logs is not given to extractors.
   */
  readonly extractors?: readonly Extractor[] | undefined;
  /**
   * Is told of each failure that was contained. `stage` is `next`, `extractor`, `baggage`, `rule NAME`, `value` (a
   * getter or proxy), `redaction`, `log record` or `span`, among others.
   *
   * The error is the one thrown only when `next` threw on redacted data. Any other could quote a value, so an error
   * that names the stage stands in for it. The hook may throw, and may log: it is not told of failures in what it logs.
   */
  readonly onError?: OnError | undefined;
}

interface Gathered extends LogContent {
  readonly restored: Restored | undefined;
  readonly request: object | undefined;
}

const OWNER = 'RedactingLogRecordProcessor';

/**
 * Filters log records by level, adds their request's attributes, redacts them and adds trace ids, in that order. The
 * SDK's count and length limits do not apply to the attributes that it adds.
 *
 * Behind another redacting processor, or a pino or winston integration, it scans the whole record again. It does not
 * add the request's attributes twice. The record's context says what the first pass wrote, so no value is trusted for
 * looking like a pseudonym. For a value that the first pass wrote:
 *
 * - The same redactor leaves it, and the same function is not applied again.
 * - Another `hash` rule hashes the original, with its own key.
 * - Any other rule applies.
 * - If it has fewer than 8 characters, only the function that wrote it leaves it alone.
 *
 * Behind a log processor that edits in place, a pseudonym is hashed again.
 */
export class RedactingLogRecordProcessor implements LogRecordProcessor {
  readonly #next: readonly LogRecordProcessor[] | undefined;
  readonly #core: Core;
  readonly #gate: LevelGate;
  readonly #baggage: BaggageReader | undefined;
  readonly #extract: ((context: Context) => Attrs | undefined) | undefined;
  readonly #addIds: Correlate | undefined;
  readonly #origins: Origins;

  constructor(options: RedactingLogRecordProcessorOptions = {}) {
    checkOptions(options, ['next', 'redactor', 'level', 'baggage', 'correlation', 'extractors', 'onError'], OWNER);
    const { next, level, correlation = true } = options;
    if (next === undefined && level !== undefined) {
      throw new TypeError(`${OWNER}: "level" needs "next", since a processor that edits in place cannot drop a record`);
    }
    this.#next = next === undefined ? undefined : listLogProcessors(next, OWNER);
    this.#core = coreOf(options.redactor);
    this.#gate = new LevelGate(level, OWNER);
    this.#baggage = compileBaggage(options.baggage, OWNER);
    this.#extract = compileExtractors(options.extractors, OWNER);
    this.#addIds = compileCorrelation(correlation, `${OWNER}: "correlation"`);
    this.#origins = new Origins(this.#core);
    reportTo<LogRecordProcessor>(options.onError, this, ['enabled', 'onEmit'], OWNER);
    markRedacting(this, options);
    connectDiagnostics();
  }

  enabled(options: EnabledOptions): boolean {
    if (this.#next === undefined) return true;
    try {
      if (this.#gate.admit(options, options.context ?? contextApi.active()) === undefined) return false;
    } catch {
      reportFailure('log record');
    }
    return anyEnabled(this.#next, options);
  }

  onEmit(record: SdkLogRecord, given: Context = contextApi.active()): void {
    try {
      const context = this.#admit(record, given);
      if (context === undefined) return;
      const gathered = this.#gather(record, context);
      const content = this.#redact(gathered);
      this.#correlate(content, record);
      this.#forward(record, content, context);
    } catch {
      this.#recover(record);
    }
  }

  forceFlush(options?: FlushOptions): Promise<void> {
    return asPipeline(() => settle(this.#next, (branch) => branch.forceFlush(options)));
  }

  shutdown(): Promise<void> {
    return asPipeline(() => settle(this.#next, (branch) => branch.shutdown()));
  }

  /** The SDK calls every processor when any one is enabled, and older lines never ask. */
  #admit(record: SdkLogRecord, context: Context): Context | undefined {
    return this.#next === undefined ? context : this.#gate.admit(record, context);
  }

  /** All that the policy is to see. */
  #gather(record: SdkLogRecord, context: Context): Gathered {
    const mark = markOf(record);
    // An earlier processor has had the scope and the logger's original values, and its policy may have removed some.
    const scope = mark === undefined ? scopeOf(context) : undefined;
    const originals = mark === undefined ? getOriginals(context) : undefined;
    const restored = originals && new Restored(record, originals, this.#core);
    const { attributes: own, body } = restored ?? record;
    const baggage = this.#baggage?.(context);
    const extracted = this.#extract?.(context);
    const isAlone = scope === undefined && baggage === undefined && extracted === undefined;
    return {
      attributes: isAlone ? own : Object.assign(baggage ?? {}, scope && attrsOf(scope), extracted, own),
      body,
      eventName: record.eventName,
      severityText: record.severityText,
      resource: this.#origins.resource(record.resource),
      instrumentationScope: this.#origins.scope(record.instrumentationScope),
      mark: mark ?? bridgedMark(context),
      restored,
      compose: restored?.compose,
      request: requestIn(context, this.#core),
    };
  }

  #redact(gathered: Gathered): LogContent {
    const content = redactRecord(this.#core, gathered, readLog, gathered.mark, gathered.request);
    return gathered.restored?.finish(content) ?? content;
  }

  #correlate(content: LogContent, record: SdkLogRecord): void {
    // The SDK sets a record's span context only when it is valid.
    const span = record.spanContext;
    if (span === undefined || this.#addIds === undefined) return;
    if (content.attributes === record.attributes) content.attributes = Object.assign({}, content.attributes);
    this.#addIds(content.attributes, span);
  }

  #forward(record: SdkLogRecord, content: LogContent, context: Context): void {
    const next = this.#next;
    if (next === undefined) {
      editLog(record, content);
      return setMark(record, content.mark);
    }
    const sent = content.mark !== undefined && holds(record, content) ? record : new LogRecordCopy(record, content);
    const onward = getOriginals(context) === undefined ? context : deleteOriginals(context);
    const mark = content.mark ?? this.#core.policy.blankMark;
    // Only pseudonyms need a mark that lasts. The SDK's own record goes on unmarked to the processors beside this one.
    if (sent !== record && mark.size > 0) setMark(sent, mark);
    const send = (): void => {
      for (const branch of next) emitTo(branch, sent, onward);
    };
    withMark(sent, mark, storages().pipeline === undefined ? send : () => asPipeline(send));
  }

  /** The context may be what failed, so the record is tried without it. Failing that, its level, time and trace go on. */
  #recover(record: SdkLogRecord): void {
    const content = attempt(() => this.#redact(this.#gather(record, ROOT_CONTEXT)), undefined);
    const send = (sent: LogContent): boolean => (this.#forward(record, sent, ROOT_CONTEXT), true);
    if (!content || !attempt(() => send(content), false))
      attempt(() => send(withheldLog(record, this.#origins)), false);
    reportFailure('log record');
  }
}
