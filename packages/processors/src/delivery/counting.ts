import type { Context } from '@opentelemetry/api';
import { checkOptions } from '../base/options.ts';
import type { SdkLogRecord } from '../base/sdk-types.ts';
import { listLogProcessors, type Next } from '../logs/forward.ts';
import { countPassed } from './record-counters.ts';
import { fanOut, Stage } from './stage.ts';

export interface CountingLogRecordProcessorOptions {
  /**
   * One processor or a list. Each member of a list gets its own copy of the record, but shares its resource and scope.
   */
  readonly next: Next;
}

const OWNER = 'CountingLogRecordProcessor';

/**
 * Counts the records that pass through it, as `otel_redact.logs.passed` on the global meter provider.
 *
 * `otel_redact.level` is a name such as `info` or `debug2`, or `unspecified`. `otel_redact.logger` is the logger's name
 * under the default policy, or `_OTHER` after 200 names. A record that is never made, or is below a redacting
 * processor's `level`, counts neither as passed nor as dropped.
 */
export class CountingLogRecordProcessor extends Stage {
  constructor(options: CountingLogRecordProcessorOptions) {
    checkOptions(options, ['next'], OWNER);
    super(listLogProcessors(options.next, OWNER));
  }

  protected handle(record: SdkLogRecord, context: Context): void {
    countPassed(record);
    fanOut(this.branches, record, context);
  }
}
