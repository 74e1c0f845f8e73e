import { coreOf, reportFailure, type Redactor } from '@otel-redact/engine';
import { markRedacting } from '../base/brand.ts';
import { checkOptions } from '../base/options.ts';
import { metricsRedactor } from './redact-metrics.ts';
import type { ExportResult, PushMetricExporter, ResourceMetrics } from './types.ts';

export interface RedactingMetricExporterOptions {
  /** The push exporter that gets a redacted copy of the metrics. It chooses the temporality and the aggregation. */
  readonly next: PushMetricExporter;
  /** From `createRedactor`. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
}

const OWNER = 'RedactingMetricExporter';
/** The SDK's `ExportResultCode.FAILED`. */
const FAILED = 1;

function checkExporter(next: PushMetricExporter | undefined): PushMetricExporter {
  if (next === undefined) throw new TypeError(`${OWNER}: "next" is required`);
  const missing = (['export', 'forceFlush', 'shutdown'] as const).find((name) => typeof next?.[name] !== 'function');
  if (missing === undefined) return next;
  throw new TypeError(
    `${OWNER}: "next" has no ${missing} method; it must be one push exporter, not a reader or a list`,
  );
}

/**
 * Redacts metrics in front of a push exporter, and merges the series, metrics and scopes that become equal. It never
 * throws. Behind a reader that is protected with the same redactor, nothing is hashed twice.
 *
 * A merged point runs from the earliest start to the latest end. Of gauges that end together, the last listed is taken.
 * A histogram has a sum, minimum or maximum only if each non-empty part had one. An exponential histogram takes the
 * finest common scale that needs no more than 160 buckets a side, or than its largest part had.
 *
 * Metrics get no audit attributes, which would become part of a series' identity. Their redactions are not counted in
 * `otel_redact.redactions`, because a cumulative series is redacted again at each export, so the counter would climb in
 * an idle process. `audit.onRedact` is called at each export.
 */
export class RedactingMetricExporter implements PushMetricExporter {
  // Present only if `next` has them, since a reader falls back on its defaults when they are absent.
  declare readonly selectAggregationTemporality?: NonNullable<PushMetricExporter['selectAggregationTemporality']>;
  declare readonly selectAggregation?: NonNullable<PushMetricExporter['selectAggregation']>;
  readonly #next: PushMetricExporter;
  readonly #redact: (metrics: ResourceMetrics) => ResourceMetrics;

  constructor(options: RedactingMetricExporterOptions) {
    checkOptions(options, ['next', 'redactor'], OWNER);
    const next = (this.#next = checkExporter(options.next));
    this.#redact = metricsRedactor(coreOf(options.redactor));
    markRedacting(this, options);
    if (next.selectAggregationTemporality)
      this.selectAggregationTemporality = next.selectAggregationTemporality.bind(next);
    if (next.selectAggregation) this.selectAggregation = next.selectAggregation.bind(next);
  }

  export(metrics: ResourceMetrics, resultCallback: (result: ExportResult) => void): void {
    let answered = false;
    const answer = (result: ExportResult): void => {
      if (answered) return;
      answered = true;
      try {
        resultCallback(result);
      } catch {
        reportFailure('metric');
      }
    };
    const fail = (source: string): void => {
      reportFailure(source);
      answer({ code: FAILED, error: new Error(`otel-redact: the export of metrics failed in: ${source}`) });
    };
    let redacted: ResourceMetrics;
    try {
      redacted = this.#redact(metrics);
    } catch {
      return fail('metric');
    }
    try {
      const result: unknown = this.#next.export(redacted, answer);
      if (result instanceof Promise) result.catch(() => fail('next'));
    } catch {
      fail('next');
    }
  }

  async forceFlush(): Promise<void> {
    await this.#next.forceFlush();
  }

  async shutdown(): Promise<void> {
    await this.#next.shutdown();
  }
}
