import { reportFailure } from '@otel-redact/engine';
import { connectDiagnostics } from '@otel-redact/processors';
import { FAILED, SUCCESS, type ExportResult, type LogRecordExporter, type ReadableLogRecord } from '../sdk/types.ts';
import { ClientContext } from './client-context.ts';
import { Breadcrumbs } from './breadcrumbs.ts';
import { capture } from './capture.ts';
import { plainCopy, readEntry } from './entry.ts';
import { toEvent } from './event.ts';
import { logOptionsOf } from './log-options.ts';
import { groupLogs, sendLogs, toLog } from './logs.ts';
import { OWNER, readOptions, type SentryLogRecordExporterOptions, type Settings } from './options.ts';
import { flushClient, Rounds, type Send } from './rounds.ts';
import type { Client, Fields } from './types.ts';

const isEnabled = (client: Client) => client.getDsn() !== undefined && client.getOptions().enabled !== false;

/**
 * Sends errors to Sentry as issues, and lower levels as breadcrumbs or logs, through the application's own client.
 *
 * Each keeps its record's time and level. A body that is not text is sent as JSON. An issue or log with no trace gets a
 * random trace id. An export that sends something flushes the client. A record that the client's filters drop is no
 * failure. Recognising a record logged from a Sentry callback needs a registered context manager.
 *
 * At export, Sentry's scope may be another request's, and is not redacted. So before `beforeSend`, an issue loses the
 * user, request, transaction name, attachments, Sentry's own breadcrumbs, source lines and local variables, and any
 * tags, extras, contexts, level and fingerprint from a scope or an event processor.
 *
 * This relies on behaviour that Sentry does not promise. If a version differs, the exporter says so once on standard
 * error and sends less: it removes the additions from the outgoing envelope, with those of `beforeSend`, or leaves out
 * the breadcrumbs. It does not call a renamed callback for logs, and asks for `beforeSendLog`.
 */
export class SentryLogRecordExporter implements LogRecordExporter {
  readonly #settings: Settings;
  readonly #clientContext = new ClientContext();
  readonly #breadcrumbs = new Breadcrumbs();
  readonly #inFlight = new Set<Promise<void>>();
  #rounds: Rounds | undefined;
  #closed: Promise<void> | undefined;

  constructor(options: SentryLogRecordExporterOptions) {
    this.#settings = readOptions(options);
    connectDiagnostics();
  }

  export(records: ReadableLogRecord[], done: (result: ExportResult) => void): void {
    const flight = this.#deliver(records)
      .catch(() => 'the client failed')
      .then((problem) => done(problem ? { code: FAILED, error: new Error(`${OWNER}: ${problem}`) } : { code: SUCCESS }))
      .catch(() => reportFailure(OWNER))
      .finally(() => this.#inFlight.delete(flight));
    this.#inFlight.add(flight);
  }

  /** Waits for the exports under way, and flushes the client. It never rejects. */
  async forceFlush(): Promise<void> {
    await Promise.all(this.#inFlight);
    const { client, timeoutMillis } = this.#settings;
    if (client === undefined || (await this.#clientContext.run(() => flushClient(client, timeoutMillis)))) return;
    reportFailure(`${OWNER}.forceFlush`);
  }

  /** Flushes. The client is the application's, and stays open. */
  shutdown(): Promise<void> {
    this.#breadcrumbs.clear();
    return (this.#closed ??= this.forceFlush());
  }

  /** Gives what went wrong, if anything did. */
  async #deliver(records: readonly ReadableLogRecord[]): Promise<string | undefined> {
    if (this.#closed !== undefined) return 'it has been shut down';
    const { client, timeoutMillis } = this.#settings;
    if (client === undefined || !isEnabled(client)) return undefined;
    const rounds = (this.#rounds ??= new Rounds(client, timeoutMillis));
    const delivered = await this.#clientContext.run(() => rounds.deliver(this.#convert(records, client)));
    return delivered ? undefined : 'Sentry did not accept every record';
  }

  #convert(records: readonly ReadableLogRecord[], client: Client): Send[] {
    const { issueSeverity, lowerLevels } = this.#settings;
    const options = client.getOptions();
    const logOptions = lowerLevels === 'logs' ? logOptionsOf(options) : undefined;
    const sends: Send[] = [];
    const logs: Fields[] = [];
    for (const record of records) {
      try {
        if (this.#clientContext.caused(record)) continue;
        const entry = readEntry(record);
        const resource = record.resource?.attributes;
        if (entry.severity >= issueSeverity) {
          const event = toEvent(entry, plainCopy(resource), this.#breadcrumbs.before(entry, options), options);
          sends.push(() => capture(client, event));
        } else if (lowerLevels === 'breadcrumbs') {
          this.#breadcrumbs.add(entry, options);
        } else if (logOptions !== undefined && logOptions.enableLogs !== false) {
          const log = toLog(entry, resource, client, logOptions);
          if (log !== undefined) logs.push(log);
        }
      } catch {
        reportFailure(OWNER);
      }
    }
    return [...sends, ...groupLogs(logs).map((group) => () => sendLogs(client, group))];
  }
}
