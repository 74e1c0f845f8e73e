import type { Context } from '@opentelemetry/api';
import { bridgedMark, currentContext, getAttrs, getLevel, runIn, setBridgedMark } from '@otel-redact/context';
import { isPlain, readField, reportFailure, spreadFields, UNREADABLE } from '@otel-redact/engine';
import { redactFields, redactOnce, withoutChanged, type Fields } from '../loggers/record.ts';
import { readSettings, type LoggerIntegrationOptions, type Settings } from '../loggers/settings.ts';
import { dropTraceFields, traceFields } from '../loggers/trace-fields.ts';
import { CALL, contextOf, isKept } from './context.ts';
import { LEVEL, MESSAGE, readInfo, SPLAT, type Info } from './info.ts';
import { checkTransport, checkWinston, CONTEXT } from './internals.ts';
import { readLevels, severityOfLabel } from './level.ts';
import { redactArgument, redactMessage } from './message.ts';

/** What winston asks of a format. */
export interface WinstonFormat {
  transform<T extends object>(info: T): T | false;
}

const OWNER = 'winstonFormat';
const KNOWN_SYMBOLS: readonly symbol[] = [LEVEL, MESSAGE, SPLAT, CALL, CONTEXT];
const TIMESTAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?$/;

/** Takes out the fields that winston and its formats write, to which no policy applies. */
function takeOwnFields(fields: Fields, label: unknown): Fields {
  const own: Fields = { level: label };
  const { level, timestamp } = fields;
  // eslint-disable-next-line no-control-regex -- `colorize` wraps the level in escape sequences.
  if (typeof level === 'string' && level.replace(/\u001b\[\d+m/g, '').toLowerCase() === label) own.level = level;
  delete fields.level;
  if (typeof timestamp === 'string' && TIMESTAMP.test(timestamp)) own.timestamp = timestamp;
  for (const flag of ['exception', 'rejection']) if (fields[flag] === true) own[flag] = true;
  for (const key of Object.keys(own)) delete fields[key];
  return own;
}

/** Whether the logger's format has had a record already, so that this one is a transport's. */
const isFormatted = (info: Info): boolean => MESSAGE in info && CONTEXT in info;

const pick = (fields: Fields, like: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => Object.hasOwn(like, key)));

function redactInfo(info: Info, label: unknown, context: Context, { core, correlate }: Settings): Info {
  const parts = readInfo(info, core);
  const attrs = spreadFields(core.policy, getAttrs(context));
  const fields = { ...attrs, ...parts.fields };
  const own = takeOwnFields(fields, label);
  const ids = traceFields(fields, context, correlate);
  dropTraceFields(fields, ids);
  const symbols = Object.getOwnPropertySymbols(info).filter((symbol) => !KNOWN_SYMBOLS.includes(symbol));
  // The line that an earlier format made. One of JSON is made again, so that every rule reaches it.
  const line = typeof info[MESSAGE] === 'string' && !info[MESSAGE].startsWith('{') ? info[MESSAGE] : undefined;
  const keepsSplat = parts.tokens.length === 0 && info[SPLAT] !== undefined;
  // A transport can have this format too, with a policy of its own.
  const earlier = bridgedMark(context);

  const [record, mark] = redactOnce(
    core,
    context,
    parts.message,
    (pass) => {
      const shown = redactFields(fields, pass);
      const result: Info = { ...own, message: undefined, ...ids, ...shown, ...own };
      for (const symbol of symbols) result[symbol] = pass.value(info[symbol]);
      if (keepsSplat)
        result[SPLAT] = parts.splat.map((value, index) =>
          // The first is among the fields already, and an audit must not count it twice.
          index === 0 && isPlain(value) && !('message' in value) ? pick(shown, value) : redactArgument(value, pass),
        );
      if (line !== undefined) result[MESSAGE] = pass.text(line);
      result.message = redactMessage(parts, pass);
      return Object.assign(result, pass.audit());
    },
    earlier,
  );
  record[LEVEL] = label;
  record[MESSAGE] ??= JSON.stringify(record);
  record[CONTEXT] = setBridgedMark(withoutChanged(context, attrs, record), mark);
  return record;
}

/**
 * Returns a winston format that redacts each record, adds the request's attributes and trace ids, and follows
 * `withLevel`, though winston's `isLevelEnabled` does not. It goes first in `format.combine`. Used alone, it writes
 * JSON. If an earlier format has made a line, a JSON line is made again and any other is scanned as text.
 *
 * The policy applies to metadata, `defaultMeta`, children's fields, the splat and values under symbols. Transports get
 * a copy. Before any format runs, winston itself writes `level` and `defaultMeta` onto an object that is logged alone.
 *
 * It keeps an error's `stack` and `cause`, and interpolates `%s`, `%o` and the like. A plain object or error is
 * interpolated only by a `%s`, `%j`, `%o` or `%O` that ends a word, so `50%off` stays text.
 */
export function winstonFormat(options: LoggerIntegrationOptions = {}): WinstonFormat {
  const settings = readSettings(options, OWNER);
  const levels = readLevels(options.level, `${OWNER}: "level"`);
  checkWinston();
  let unkept = 0;

  const transform = (info: Info, label: unknown, context: Context): Info | false => {
    const severity = severityOfLabel(label);
    const minimum = getLevel(context) ?? levels.of(readField(info, 'name') as string | undefined);
    const dropped = severity !== undefined && severity < minimum && readField(info, 'exception') !== true;
    return !dropped && redactInfo(info, label, context, settings);
  };
  return {
    transform<T extends object>(given: T): T | false {
      const info = given as Info;
      let label: unknown = 'error';
      try {
        label = info[LEVEL] ?? info.level;
        // A transport can be loaded at any time. Looking is slow, so it is done at records 1, 2, 4, 8 and so on.
        if (!isKept(info) && !isFormatted(info) && Number.isInteger(Math.log2(++unkept))) checkTransport();
        const context = contextOf(info);
        const run = (): Info | false => transform(info, label, context);
        // With no context manager, the scopes that are open now would show through the record's own context.
        return (context === currentContext() ? run() : runIn(context, run)) as T | false;
      } catch {
        reportFailure('winston');
        const record = { level: typeof label === 'string' ? label : 'error', message: UNREADABLE };
        return { ...record, [LEVEL]: record.level, [MESSAGE]: JSON.stringify(record) } as T;
      }
    },
  };
}
