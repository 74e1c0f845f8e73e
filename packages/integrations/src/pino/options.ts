import { sayOnce } from '@otel-redact/logger';
import { readSettings, type LoggerIntegrationOptions } from '../loggers/settings.ts';
import { adopt, isAdopted } from './adopt.ts';
import { ARRIVAL, Internals, UNSUPPORTED } from './internals.ts';
import { readLevel } from './level.ts';
import {
  HOOKS,
  type Compare,
  type Formatters,
  type Logger,
  type LogHook,
  type LogMethod,
  type Mixin,
} from './logger.ts';
import { IGNORED, watch } from './watch.ts';

/** The options of pino's own that are read here. */
interface OwnOptions {
  level?: string;
  customLevels?: Record<string, number>;
  levelComparison?: 'ASC' | 'DESC' | Compare;
  formatters?: Formatters;
  hooks?: { logMethod?: LogHook };
  mixin?: Mixin;
  mixinMergeStrategy?: unknown;
  onChild?: (child: Logger) => void;
}

const OWNER = 'pinoOptions';
const ADVICE = "pass pino's own options as the second argument: pinoOptions({ level, redactor }, { hooks, mixin })";
const UNBOUND =
  'A pino method was called without its logger, and its record was dropped. ' +
  'Bind the method, or pass "customLevels" in the second argument of pinoOptions.';

function comparisonOf({ levelComparison = 'ASC' }: OwnOptions): Compare {
  if (typeof levelComparison === 'function') return levelComparison;
  if (levelComparison === 'ASC') return (level, minimum) => level >= minimum;
  if (levelComparison === 'DESC') return (level, minimum) => level <= minimum;
  throw new TypeError(`${OWNER}: "levelComparison" must be ASC, DESC or a function`);
}

function checkOwn(options: LoggerIntegrationOptions, own: OwnOptions): void {
  if (typeof own !== 'object' || own === null || 'write' in own) {
    throw new TypeError(`${OWNER}: the second argument is an object of pino's options; a stream goes to pino()`);
  }
  if (options.level !== undefined && own.level !== undefined) throw new TypeError(`${OWNER}: "level" is given twice`);
  const { mixin, mixinMergeStrategy, onChild, hooks, formatters } = own;
  const callbacks = { mixin, mixinMergeStrategy, onChild, logMethod: hooks?.logMethod, bindings: formatters?.bindings };
  for (const [name, value] of Object.entries(callbacks)) {
    if (value && typeof value !== 'function') throw new TypeError(`${OWNER}: "${name}" must be a function`);
  }
}

/**
 * Returns the options for `pino()` that redact its output, add the request's attributes and trace ids, and follow
 * `withLevel`, as `isLevelEnabled` then does. `own` is any other options of pino's, pino-http's or Fastify's logger.
 *
 * The policy applies to fields, `base`, bindings, `msgPrefix`, and the results of mixins, formatters and serializers.
 * Your objects are not changed. What `hooks.logMethod` passes on is redacted. pino's `redact` and `hooks.streamWrite`
 * run after the policy.
 *
 * Give the result to whatever creates the root logger, never to `child`. It holds a custom level, `emit`, through which
 * it reaches the logger until `pino()` returns.
 *
 * Spreading, as in `{ ...pinoOptions(), mixin }`, keeps the protection, with these exceptions:
 *
 * - If you replace both `hooks` and `mixin`, `pino()` throws a TypeError.
 * - If you replace `formatters`, pino turns `base` into JSON first, so type rules and marked fields do not apply in it.
 * - If you replace `customLevels`, the same holds for `base`, and for what the logger's first use binds or
 *   interpolates. Records are also dropped, with a warning, if pino's version is unsupported or if a method was taken
 *   off the logger unbound before its first use.
 */
export function pinoOptions<Own extends object = object>(
  options: LoggerIntegrationOptions = {},
  own: Own = {} as Own,
): Own & { level: string } {
  const settings = readSettings(options, OWNER);
  const given = own as OwnOptions;
  checkOwn(options, given);
  const level = readLevel(options.level ?? given.level ?? 'info', given.customLevels);
  const compare = comparisonOf(given);
  const format = given.formatters?.bindings ?? ((bindings: object): object => bindings);
  let base: object | undefined;
  let arrived = false;
  let diverted = false;

  const take = (logger: Logger, value?: number, method?: LogMethod): Internals => {
    const pino = new Internals(logger, isAdopted(logger) ? undefined : method);
    if (value === ARRIVAL) {
      arrived = true;
      delete (logger as { emit?: unknown }).emit;
      delete logger.levels.values.emit;
      delete logger.levels.labels[ARRIVAL];
    }
    if (!isAdopted(logger)) adopt(logger, pino, { settings, level, restore }, value === ARRIVAL ? base : undefined);
    base = undefined;
    return pino;
  };

  // Whichever of these pino calls first takes the logger, so that replacing one of them costs no protection.
  const logMethod: LogHook = function (args, method, value) {
    if (value === ARRIVAL) return void take(this, value, method);
    try {
      take(this, value, method);
    } catch {
      // It is too late for an error at start, and a log call must not throw.
      return sayOnce(typeof this?.child === 'function' ? `${UNSUPPORTED} Its records are dropped.` : UNBOUND);
    }
    this[HOOKS]?.logMethod?.call(this, args, method, value);
  };
  const onChild = (child: Logger): void => {
    if (HOOKS in child) take(child);
    else sayOnce(IGNORED);
    given.onChild?.(child);
  };
  const mixin: Mixin = (fields, value, logger) => {
    // An instrumentation has wrapped this one, so it could not be put back.
    if (isAdopted(logger)) return given.mixin?.(fields, value, logger) ?? {};
    take(logger, value).divert(logger, value === ARRIVAL);
    diverted = true;
    return {};
  };
  const mixinMergeStrategy = (fields: object): object => {
    if (!diverted) throw new TypeError(`${OWNER}: its "hooks" and "mixin" were both replaced; ${ADVICE}`);
    diverted = false;
    return fields;
  };
  const bindings = (raw: object): object => (base = format(raw));
  const levelComparison: Compare = (value, minimum) => value === ARRIVAL || compare(value, minimum);

  const standIns = new Map<unknown, unknown>([
    [logMethod, given.hooks?.logMethod],
    [onChild, given.onChild],
    [mixin, given.mixin],
    [mixinMergeStrategy, given.mixinMergeStrategy],
    [bindings, format],
    [levelComparison, compare],
  ]);
  const restore = <T>(value: T): T => (standIns.has(value) ? standIns.get(value) : value) as T;
  const result = {
    ...own,
    level: level.label,
    customLevels: { ...given.customLevels },
    levelComparison,
    formatters: { ...given.formatters, bindings },
    hooks: { ...given.hooks, logMethod },
    mixin,
    mixinMergeStrategy,
    onChild,
  };
  return watch(result, () => arrived);
}
