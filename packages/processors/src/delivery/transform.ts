import type { Context } from '@opentelemetry/api';
import { DEFAULT_MARKER, FAILED, guard } from '@otel-redact/engine';
import { checkFunction, checkOptions } from '../base/options.ts';
import type { SdkLogRecord } from '../base/sdk-types.ts';
import { listLogProcessors, type Next } from '../logs/forward.ts';
import { isolate } from './isolate.ts';
import { countDropped } from './record-counters.ts';
import { fanOut, Stage } from './stage.ts';

type Transform = (record: SdkLogRecord, context: Context) => SdkLogRecord | boolean | null | void;

export interface TransformLogRecordProcessorOptions {
  /**
   * One processor or a list. Each member of a list gets its own copy of the record, but shares its resource and scope.
   */
  readonly next: Next;
  /**
   * Edits a copy of each record, or returns one such as `{ ...record, body }`. `false` or `null` drops the record. If
   * it throws or returns a promise, the record goes on with the marker as its body and no attributes. So does a record
   * that the function itself logs.
   */
  readonly transform: Transform;
}

const OWNER = 'TransformLogRecordProcessor';

/** The function may have been meant to take something out, so only the record's level, time and trace go on. */
function withheld(record: SdkLogRecord): SdkLogRecord {
  return Object.assign(isolate(record), { body: DEFAULT_MARKER, attributes: {}, eventName: undefined });
}

/** Takes the fields of an object that the function returned in place of the record, such as `{ ...record, body }`. */
function adopt(copy: SdkLogRecord, result: Partial<SdkLogRecord>): void {
  for (const field of ['body', 'eventName', 'severityNumber', 'severityText'] as const) {
    if (field in result) copy[field] = result[field];
  }
  if ('attributes' in result) Object.assign(copy, { attributes: { ...result.attributes } });
}

/** Rewrites or drops each record by a function. */
export class TransformLogRecordProcessor extends Stage {
  readonly #passes: (copy: SdkLogRecord, context: Context) => unknown;

  constructor(options: TransformLogRecordProcessorOptions) {
    checkOptions(options, ['next', 'transform'], OWNER);
    super(listLogProcessors(options.next, OWNER));
    const { transform } = options;
    checkFunction(transform, OWNER, 'transform');
    this.#passes = guard((copy: SdkLogRecord, context: Context) => {
      const result = transform(copy, context);
      if (result === false || result === null || result instanceof Promise) return result;
      if (typeof result === 'object' && result !== copy) adopt(copy, result);
      return true;
    }, 'transform');
  }

  protected handle(record: SdkLogRecord, context: Context): void {
    const copy = isolate(record);
    const passes = this.#passes(copy, context);
    if (passes) fanOut(this.branches, passes === FAILED ? withheld(record) : copy, context);
    else countDropped(record, 'transform');
  }
}
