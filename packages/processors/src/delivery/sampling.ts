import type { Context } from '@opentelemetry/api';
import { severityIn } from '@otel-redact/context';
import { guard } from '@otel-redact/engine';
import { containRejection } from '../base/diagnostics.ts';
import { checkFunction, checkOptions, isListOfNames, readCount } from '../base/options.ts';
import type { SdkLogRecord } from '../base/sdk-types.ts';
import { listLogProcessors, type Next } from '../logs/forward.ts';
import { isVerbose } from '../logs/level-gate.ts';
import { countDropped } from './record-counters.ts';
import { fanOut, Stage } from './stage.ts';
import { Tally } from './tally.ts';

export interface SamplingLogRecordProcessorOptions {
  /**
   * One processor or a list. Each member of a list gets its own copy of the record, but shares its resource and scope.
   */
  readonly next: Next;
  /** How long records are counted before the counts start again. Default: 1000. */
  readonly tickMillis?: number | undefined;
  /** How many records of one severity and message pass in each tick before sampling begins. Default: 100. */
  readonly threshold?: number | undefined;
  /** The share of the rest that pass, from 0 to 1. Default: 0.1. */
  readonly rate?: number | undefined;
  /** The same for warnings and above. Default: 1. */
  readonly errorRate?: number | undefined;
  /** A message that begins with one of these is never sampled. */
  readonly exemptPrefixes?: readonly string[] | undefined;
  /** Is called with each record that is dropped. */
  readonly onDrop?: ((record: SdkLogRecord) => void) | undefined;
}

const OWNER = 'SamplingLogRecordProcessor';
const WARN = 13;

function readRate(rate: unknown, option: string): number {
  if (typeof rate === 'number' && rate >= 0 && rate <= 1) return rate;
  throw new TypeError(`${OWNER}: "${option}" must be a number from 0 to 1`);
}

function messageOf({ body, eventName }: SdkLogRecord): string {
  try {
    return [body, body?.message, body?.msg, eventName, body?.event].find((text) => typeof text === 'string') ?? '';
  } catch {
    return '';
  }
}

/**
 * Thins out records that repeat. In each tick, the first `threshold` of a severity and message pass, and then an evenly
 * spaced share.
 *
 * The message is the body, or else its `message` or `msg`, the event name, or the body's `event`. Records with none
 * count as one message. At most 10,000 messages are counted, by hash. Beyond that, those seen once are forgotten.
 *
 * A request is never sampled if its level was lowered below `info`, or below the `level` of a processor in front.
 */
export class SamplingLogRecordProcessor extends Stage {
  readonly #tally: Tally;
  readonly #rate: number;
  readonly #errorRate: number;
  readonly #exempt: readonly string[];
  readonly #onDrop: ((record: SdkLogRecord) => unknown) | undefined;

  constructor(options: SamplingLogRecordProcessorOptions) {
    checkOptions(options, ['next', 'tickMillis', 'threshold', 'rate', 'errorRate', 'exemptPrefixes', 'onDrop'], OWNER);
    super(listLogProcessors(options.next, OWNER));
    const { tickMillis = 1000, threshold = 100, rate = 0.1, errorRate = 1, exemptPrefixes = [], onDrop } = options;
    if (!isListOfNames(exemptPrefixes)) throw new TypeError(`${OWNER}: "exemptPrefixes" must be a list of texts`);
    this.#tally = new Tally(readCount(tickMillis, 1, OWNER, 'tickMillis'), readCount(threshold, 0, OWNER, 'threshold'));
    this.#rate = readRate(rate, 'rate');
    this.#errorRate = readRate(errorRate, 'errorRate');
    this.#exempt = [...exemptPrefixes];
    if (onDrop === undefined) return;
    checkFunction(onDrop, OWNER, 'onDrop');
    this.#onDrop = guard((record) => containRejection(onDrop(record), 'onDrop'), 'onDrop');
  }

  protected handle(record: SdkLogRecord, context: Context): void {
    if (this.#passes(record, context)) return fanOut(this.branches, record, context);
    countDropped(record, 'sampled');
    this.#onDrop?.(record);
  }

  #passes(record: SdkLogRecord, context: Context): boolean {
    const severity = severityIn(record);
    const rate = severity >= WARN ? this.#errorRate : this.#rate;
    if (rate === 1 || isVerbose(context)) return true;
    const message = messageOf(record);
    return this.#exempt.some((prefix) => message.startsWith(prefix)) || this.#tally.take(severity, message, rate);
  }
}
