import { severityOf, type Level } from '@otel-redact/context';
import { checkOptions } from '@otel-redact/processors';
import type { Client, SentryClient } from './types.ts';

export interface SentryLogRecordExporterOptions {
  /**
   * What `Sentry.init()` or `Sentry.getClient()` returned. With `undefined`, no DSN or `enabled: false`, nothing is
   * sent.
   */
  readonly client: SentryClient | undefined;
  /**
   * The level from which a record becomes an issue. A record with no level counts as `info`. Default: `'error'`.
   *
   * Issues pass through the client's `sampleRate`, `ignoreErrors`, event processors, `normalizeDepth` and `beforeSend`.
   * The Dedupe integration does not apply, so repeated errors are all counted.
   */
  readonly issueLevel?: Level | undefined;
  /**
   * What the other records become. Default: `'breadcrumbs'`.
   *
   * Breadcrumbs pass through `beforeBreadcrumb`, and go with later issues of the same trace, or of no trace if they
   * have none. The last 2,000 are held, within 2 million characters. An issue gets up to `maxBreadcrumbs`, within
   * 100,000 characters.
   *
   * Logs pass through `beforeSendLog`, and `enableLogs: false` turns them off. Both are also read from Sentry 9's
   * `_experiments`. The `beforeCaptureLog` hook is not called, as integrations use it to add unredacted data. Arrays
   * and objects become JSON text, and an attribute named `sentry.*` becomes `attributes.sentry.*`.
   */
  readonly lowerLevels?: 'breadcrumbs' | 'logs' | 'drop' | undefined;
  /** How long to wait for Sentry's answer to a round of up to 30 requests, or for a flush. Default: 5000. */
  readonly timeoutMillis?: number | undefined;
}

export interface Settings {
  readonly client: Client | undefined;
  readonly issueSeverity: number;
  readonly lowerLevels: 'breadcrumbs' | 'logs' | 'drop';
  readonly timeoutMillis: number;
}

export const OWNER = 'SentryLogRecordExporter';
const METHODS = ['getOptions', 'getDsn', 'captureEvent', 'sendEnvelope', 'on', 'flush'] as const;
const LONGEST = 2 ** 31 - 1;

export function readOptions(options: SentryLogRecordExporterOptions): Settings {
  const refuse = (problem: string) => new TypeError(`${OWNER}: ${problem}`);
  if ('captureEvent' in Object(options)) throw refuse(`pass the client as an option: new ${OWNER}({ client })`);
  checkOptions(options, ['client', 'issueLevel', 'lowerLevels', 'timeoutMillis'], OWNER);
  const { client, issueLevel = 'error', lowerLevels = 'breadcrumbs', timeoutMillis = 5000 } = options;

  if (
    !('client' in options) ||
    (client !== undefined && METHODS.some((name) => typeof client?.[name] !== 'function'))
  ) {
    throw refuse('"client" must be what Sentry.init() or Sentry.getClient() returned');
  }
  if (!['breadcrumbs', 'logs', 'drop'].includes(lowerLevels)) {
    throw refuse('"lowerLevels" must be one of breadcrumbs, logs, drop');
  }
  if (typeof timeoutMillis !== 'number' || !(timeoutMillis >= 1 && timeoutMillis <= LONGEST)) {
    throw refuse(`"timeoutMillis" must be a number from 1 to ${LONGEST}`);
  }
  const issueSeverity = severityOf(issueLevel, `${OWNER}: "issueLevel"`);
  return { client: client as Client | undefined, issueSeverity, lowerLevels, timeoutMillis };
}
