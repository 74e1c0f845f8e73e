import { assign, isError, readField, reportFailure, spreadFields, type Core } from '@otel-redact/engine';
import type { Fields } from '../loggers/record.ts';
import type { Call } from './call.ts';
import type { Internals } from './internals.ts';
import { FORMATTERS, SERIALIZERS, type Logger } from './logger.ts';
import { serializeFields } from './serialize.ts';

/** A step that fails gives no fields, as it may be the one that hides some. */
function attempt(source: string, step: () => object | null | undefined, core: Core): Fields {
  try {
    return spreadFields(core.policy, step() ?? {});
  } catch {
    reportFailure(source);
    return {};
  }
}

/** Takes a call through pino's steps, in its order: mixin, `formatters.log`, serializers. It settles `call.message` too. */
export function gatherFields(logger: Logger, call: Call, level: number, pino: Internals, core: Core): Fields {
  const { errorKey, messageKey } = pino;
  let fields = attempt('value', () => (isError(call.object) ? { [errorKey]: call.object } : call.object), core);
  if (call.message === undefined && fields[messageKey] === undefined && fields[errorKey]) {
    call.message = readField(fields[errorKey], 'message');
  }
  const mixin = pino.mixinOf(logger);
  if (mixin) {
    const mixed = attempt('pino mixin', () => mixin(fields, level, logger), core);
    const merge = pino.mergeOf(logger);
    fields = merge ? attempt('pino mixin', () => merge(fields, mixed), core) : assign(mixed, fields);
  }
  const { log } = logger[FORMATTERS];
  if (log) fields = attempt('pino formatter', () => log(fields), core);

  const serializers = logger[SERIALIZERS];
  serializeFields(fields, serializers, errorKey);
  if (call.message !== undefined) {
    if (serializers[messageKey])
      call.message = serializeFields({ [messageKey]: call.message }, serializers)[messageKey];
  } else if (!pino.nestedKey) {
    call.message = fields[messageKey];
    delete fields[messageKey];
  }
  return fields;
}
