import { Buffer } from 'node:buffer';
import { checkOptions } from '@otel-redact/processors';
import { compileJson } from '../json/format.ts';
import { LineExporter, STREAM_OPTIONS, type StreamOptions } from '../stream/line-exporter.ts';
import { priorityOf } from './priority.ts';
import { compileText } from './text.ts';

export interface JournalLogRecordExporterOptions extends StreamOptions {
  /** What follows the priority: the message and `key=value` pairs, or a JSON object. Default: `'text'`. */
  readonly format?: 'text' | 'json';
}

const OWNER = 'JournalLogRecordExporter';
// Just under journald's default LineMax of 48 KiB. It cuts a longer line itself, and reads a priority from the rest.
const LONGEST_LINE = 48_000;

function prefixed(prefix: string, text: string): string {
  if (text.length * 3 <= LONGEST_LINE) return prefix + text;
  const bytes = Buffer.from(text);
  const lines: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + LONGEST_LINE;
    while ((bytes[end] & 0xc0) === 0x80) end--;
    lines.push(prefix + bytes.toString('utf8', start, end));
  }
  return lines.join('\n');
}

/**
 * Writes each record behind a priority prefix such as `<4>`, for a service whose output goes to the systemd journal.
 *
 * Trace and debug have priority 7, info or no severity 6, notice (10 to 12) 5, warn 4, error 3, critical (18) and fatal
 * 2, and alert (19, 20) 1. journald broadcasts priority 0 to every terminal, so a fatal record gets it only if its
 * severity text is `emerg` or `emergency`.
 *
 * Line breaks are escaped, and a message is quoted if it could be taken for a `key=value` pair or a prefix.
 */
export class JournalLogRecordExporter extends LineExporter {
  constructor(options: JournalLogRecordExporterOptions = {}) {
    checkOptions(options, [...STREAM_OPTIONS, 'format'], OWNER);
    const { format = 'text' } = options;
    if (format !== 'text' && format !== 'json') throw new TypeError(`${OWNER}: "format" must be 'text' or 'json'`);
    const textOf = format === 'json' ? compileJson({ time: false }, OWNER) : compileText();
    super(options, (record) => prefixed(`<${priorityOf(record)}>`, textOf(record)), OWNER);
  }
}
