import { LineExporter } from '../stream/line-exporter.ts';
import { entryOf } from './entry.ts';
import { encodeEntry } from './line.ts';
import { settingsOf, type GoogleCloudLogRecordExporterOptions } from './options.ts';

const OWNER = 'GoogleCloudLogRecordExporter';

/**
 * Writes records as Google Cloud Logging's structured JSON, for its agents to collect. It makes no network call.
 *
 * - `severity` is `DEFAULT` for the number 0, `DEBUG` from 1, `INFO` at 9, `NOTICE` from 10, `WARNING` from 13, `ERROR`
 *   at 17, `CRITICAL` at 18, `ALERT` from 19 and `EMERGENCY` from 21. With no number, the severity text decides.
 * - `message` is a text body or an object body's `message`, or else the event name, `exception.message`, or an outline
 *   such as `{order, total}`.
 * - `httpRequest` has the method, URL, status, sizes, latency, addresses, user agent, referer and protocol, from the
 *   semantic conventions' attributes. Older names such as `http.method` are read too. The attributes also stay.
 * - Attributes that repeat the trace fields are left out. Names that Google acts on, such as `log`, `stream`,
 *   `context`, `exception` and `timestamp`, get the prefix `attr.`.
 * - In an entry that is too large, small values stay whole. A text keeps its start and end, a list its first items, and
 *   an object its smallest fields. Attributes cannot crowd out the message, body, stack or trace.
 */
export class GoogleCloudLogRecordExporter extends LineExporter {
  constructor(options: GoogleCloudLogRecordExporterOptions = {}) {
    const settings = settingsOf(options, OWNER);
    super(options, (record) => encodeEntry(entryOf(record, settings)), OWNER);
  }
}
