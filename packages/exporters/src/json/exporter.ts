import { checkOptions } from '@otel-redact/processors';
import { LineExporter, STREAM_OPTIONS, type StreamOptions } from '../stream/line-exporter.ts';
import { compileJson, type JsonFormatOptions } from './format.ts';

export interface JsonLogRecordExporterOptions extends StreamOptions, JsonFormatOptions {}

const OWNER = 'JsonLogRecordExporter';

/**
 * Writes each record as one line of JSON: time, level and message, then the attributes beside them.
 *
 * `level` is the severity text in upper case, or else the number's name. `msg` is the body, which stays structured. An
 * attribute that repeats a trace field is left out. One with a built-in field's name gets a prefix: `attr.level`, or
 * `attr2.level` if that is taken too.
 *
 * Line breaks, terminal controls and bidirectional controls are escaped, and a lone surrogate becomes U+FFFD. A cycle
 * is written as `"[Circular]"`, and a getter that throws as `"[Unreadable]"`.
 */
export class JsonLogRecordExporter extends LineExporter {
  constructor(options: JsonLogRecordExporterOptions = {}) {
    checkOptions(options, [...STREAM_OPTIONS, 'keys', 'time', 'resource'], OWNER);
    super(options, compileJson(options, OWNER), OWNER);
  }
}
