import { SpanKind, type Context, type SpanContext } from '@opentelemetry/api';
import {
  attrsOf,
  firstScopeOf,
  joinRequest,
  ownerOfSpan,
  scopeOf,
  trackFirstScopes,
  type Attrs,
  type Scope,
} from '@otel-redact/context';
import {
  attempt,
  coreOf,
  createNotes,
  markOf,
  redactRecord,
  reportFailure,
  setMark,
  type Core,
  type Notes,
  type Redactor,
} from '@otel-redact/engine';
import { markRedacting } from '../base/brand.ts';
import { connectDiagnostics, containRejection } from '../base/diagnostics.ts';
import { reportTo, type OnError } from '../base/on-error.ts';
import { checkOptions, listNext } from '../base/options.ts';
import type { InstrumentationScope, ReadableSpan, SdkSpan, SpanProcessor, Writable } from '../base/sdk-types.ts';
import { settle } from '../base/settle.ts';
import { compileBaggage, type BaggageReader } from '../records/baggage-attributes.ts';
import { Origins } from '../records/origins.ts';
import { withheldSpan } from '../records/withheld.ts';
import { copySpan, editSpan, readSpan } from './content.ts';
import { simplifyAdded } from './simple-values.ts';

export interface RedactingSpanProcessorOptions {
  /**
   * Gets a redacted copy of each span in `onEnd`, or the same object when nothing differs. `onStart` and `onEnding` get
   * the live, raw span, so match the two by span id. The members of a list run in order.
   *
   * Without it, spans are edited in place for the processors registered later.
   */
  readonly next?: SpanProcessor | readonly SpanProcessor[] | undefined;
  /** From `createRedactor`. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
  /**
   * Baggage entries to copy as `baggage.<key>`: `true` for all, or keys in which `*` matches any run of characters,
   * dots included. Callers outside your system can write baggage, so prefer a list. Default: none.
   */
  readonly baggage?: boolean | readonly string[] | undefined;
  /** Is told of each failure that was contained, as the `onError` of `RedactingLogRecordProcessor` is. */
  readonly onError?: OnError | undefined;
}

/** What a span's context gives it. */
interface Additions {
  readonly scope: Scope | undefined;
  readonly baggage: Attrs | undefined;
}

const OWNER = 'RedactingSpanProcessor';

const startIn = (branch: SpanProcessor, span: SdkSpan, context: Context): unknown => branch.onStart(span, context);
const endingIn = (branch: SpanProcessor, span: SdkSpan): unknown => branch.onEnding?.(span);
const endIn = (branch: SpanProcessor, span: ReadableSpan): unknown => branch.onEnd(span);

/**
 * Adds a request's attributes to its spans, and redacts each span when it has ended.
 *
 * A span gets its scope's attributes as they stand when it ends, so samplers and `onStart` do not see them, and the
 * SDK's count and length limits do not apply. After redaction, an object or mixed array among them becomes JSON text
 * and `null` is left out, because exporters for SDK 2 expect simple values.
 */
export class RedactingSpanProcessor implements SpanProcessor {
  readonly #next: readonly SpanProcessor[] | undefined;
  readonly #core: Core;
  readonly #baggage: BaggageReader | undefined;
  readonly #origins: Origins;
  // Kept aside until the end, as other destinations share the live span. The key is the span context
  // because a copy made by an outer processor still has it.
  #additions: Notes<SpanContext, Additions> | undefined;

  constructor(options: RedactingSpanProcessorOptions = {}) {
    checkOptions(options, ['next', 'redactor', 'baggage', 'onError'], OWNER);
    const { next } = options;
    this.#next = next === undefined ? undefined : listNext(next, ['onStart', 'onEnd', 'forceFlush', 'shutdown'], OWNER);
    this.#core = coreOf(options.redactor);
    this.#baggage = compileBaggage(options.baggage, OWNER);
    this.#origins = new Origins(this.#core);
    reportTo<SpanProcessor>(options.onError, this, ['onStart', 'onEnding', 'onEnd'], OWNER);
    markRedacting(this, options);
    trackFirstScopes();
    connectDiagnostics();
  }

  onStart(span: SdkSpan, parentContext: Context): void {
    try {
      joinRequest(span.spanContext(), span.kind, parentContext);
      const scope = scopeOf(parentContext);
      const baggage = this.#baggage?.(parentContext);
      if (scope !== undefined || baggage !== undefined)
        (this.#additions ??= createNotes()).set(span.spanContext(), { scope, baggage });
    } catch {
      reportFailure('span');
    }
    this.#tell(startIn, span, parentContext);
  }

  onEnding(span: SdkSpan): void {
    this.#tell(endingIn, span);
  }

  // Redaction waits until here because any processor can still add to a span in `onEnding`. The sampler has admitted
  // the span, and it has its own ids, so two of a log record's steps are not needed.
  onEnd(span: ReadableSpan): void {
    try {
      const gathered = this.#gather(span);
      const redacted = this.#redact(gathered, span);
      this.#forward(span, redacted);
    } catch {
      this.#recover(span);
    }
  }

  forceFlush(): Promise<void> {
    return settle(this.#next, (branch) => branch.forceFlush());
  }

  shutdown(): Promise<void> {
    return settle(this.#next, (branch) => branch.shutdown());
  }

  /** Returns the span, or a copy that has its context's attributes and a redacted resource and scope. */
  #gather(span: ReadableSpan): ReadableSpan {
    const context = span.spanContext();
    const added = this.#additionsTo(span);
    const field = span.instrumentationScope === undefined ? 'instrumentationLibrary' : 'instrumentationScope';
    const resource = this.#origins.resource(span.resource);
    const library = this.#origins.scope(span[field] as InstrumentationScope);
    if (added === undefined && resource === span.resource && library === span[field]) return span;

    // An earlier processor has added the scope's attributes, and its policy may have removed some.
    const scope = markOf(span) === undefined ? added?.scope : undefined;
    const copy = copySpan(span, Object.assign({}, added?.baggage, scope && attrsOf(scope), span.attributes), context);
    copy.resource = resource;
    copy[field] = library;
    return copy;
  }

  #additionsTo(span: ReadableSpan): Additions | undefined {
    const atStart = this.#additions?.get(span.spanContext());
    const scope = span.kind === SpanKind.SERVER ? firstScopeOf(span.spanContext()) : undefined;
    return scope === undefined ? atStart : { scope, baggage: atStart?.baggage };
  }

  #redact(gathered: ReadableSpan, span: ReadableSpan): ReadableSpan {
    const request = ownerOfSpan(span.spanContext());
    const redacted: Writable<ReadableSpan> = redactRecord(this.#core, gathered, readSpan, markOf(span), request);
    if (gathered === span) return redacted;
    if (redacted === gathered) setMark(redacted, markOf(span) ?? this.#core.policy.blankMark);
    if (this.#additionsTo(span) !== undefined)
      redacted.attributes = simplifyAdded(redacted.attributes, span.attributes);
    return redacted;
  }

  #forward(span: ReadableSpan, redacted: ReadableSpan): void {
    if (this.#next !== undefined) this.#tell(endIn, redacted);
    else if (redacted !== span) editSpan(span, redacted);
  }

  #recover(span: ReadableSpan): void {
    attempt(() => {
      const copy = withheldSpan(span);
      copy.resource = attempt(() => this.#origins.resource(span.resource), copy.resource);
      this.#forward(span, copy);
    }, undefined);
    reportFailure('span');
  }

  /** Calls a hook of each processor in `next`, and contains its failure. */
  #tell<S, C>(hook: (branch: SpanProcessor, span: S, context: C) => unknown, span: S, context?: C): void {
    if (this.#next === undefined) return;
    for (const branch of this.#next) {
      try {
        containRejection(hook(branch, span, context as C), 'next', hook === endIn);
      } catch (error) {
        reportFailure('next', hook === endIn ? error : undefined);
      }
    }
  }
}
