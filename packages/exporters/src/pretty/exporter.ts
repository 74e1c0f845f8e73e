import { compileGlob } from '@otel-redact/engine';
import { checkOptions } from '@otel-redact/processors';
import { LineExporter, STREAM_OPTIONS, type Format } from '../stream/line-exporter.ts';
import { colorRule } from './color.ts';
import { entryOf } from './entry.ts';
import { formatLogfmt } from './logfmt.ts';
import type { PrettyLogRecordExporterOptions } from './options.ts';
import { compileStyle } from './style.ts';
import { formatTerminal } from './terminal.ts';
import { compileTheme } from './theme.ts';
import { compileTime } from './time.ts';

const OWNER = 'PrettyLogRecordExporter';
const OPTIONS = [
  ...STREAM_OPTIONS,
  'color',
  'layout',
  'time',
  'timeZone',
  'hide',
  'prefix',
  'levels',
  'keys',
  'styles',
];

function keysIn(list: readonly string[] = [], name: string): string[] {
  if (Array.isArray(list) && Array.from(list).every((key) => typeof key === 'string' && key !== '')) return [...list];
  throw new TypeError(`${OWNER}: "${name}" must be a list of attribute keys`);
}

function compileFormat(options: PrettyLogRecordExporterOptions): Format {
  checkOptions(options, OPTIONS, OWNER);
  if (options.color !== undefined && typeof options.color !== 'boolean') {
    throw new TypeError(`${OWNER}: "color" must be true or false`);
  }
  const { layout } = options;
  if (layout !== undefined && layout !== 'terminal' && layout !== 'logfmt') {
    throw new TypeError(`${OWNER}: "layout" must be 'terminal' or 'logfmt'`);
  }
  const hasColor = colorRule(options.color);
  const colored = compileTheme(options, OWNER, compileStyle);
  const plain = compileTheme(options, OWNER, () => (text) => text);
  const shortTime = compileTime(options, 'HH:mm:ss.SSS', OWNER);
  const fullTime = compileTime(options, 'iso', OWNER);
  const prefix = keysIn(options.prefix, 'prefix');
  const hidden = keysIn(options.hide, 'hide').map(compileGlob);
  const isHidden = (key: string): boolean => hidden.some((matches) => matches(key));

  return (record, stream) => {
    const entry = entryOf(record, isHidden);
    const inColor = hasColor(stream);
    return (layout === undefined ? inColor : layout === 'terminal')
      ? formatTerminal(entry, shortTime(record.hrTime), prefix, inColor ? colored : plain)
      : formatLogfmt(entry, fullTime(record.hrTime));
  };
}

/**
 * Writes records in colour for a terminal, and where colour is off as logfmt or in the same layout.
 *
 * The event name is the field `event`, an object or list body is `body`, and the span's ids are `trace_id` and
 * `span_id`. An attribute whose name is taken, such as `level`, becomes `attr.level`. An error's stack is written once.
 *
 * On a terminal, control characters are escaped, and a message is quoted if it could be taken for a field. In logfmt,
 * `level` is the severity number's name, or else the severity text. Go's `go-logfmt` undoes every escape. The `logfmt`
 * package on npm finds the same fields, but reads `\n` as `n`.
 */
export class PrettyLogRecordExporter extends LineExporter {
  constructor(options: PrettyLogRecordExporterOptions = {}) {
    super(options, compileFormat(options), OWNER);
  }
}
