import { AsyncLocalStorage } from 'node:async_hooks';
import { format, inspect, types, type InspectOptions } from 'node:util';
import { asPipeline, storages, type View } from '@otel-redact/context';
import { coreOf, defaultRedactor, reportFailure, sharedKey, viewOf, type Redactor } from '@otel-redact/engine';
import { Composed, createConsoleLogger, sayOnce, type LoggerProvider } from '@otel-redact/logger';
import { checkOptions } from '@otel-redact/processors';
import { redactArguments } from './arguments.ts';
import { originOf } from './origin.ts';

export interface CaptureConsoleOptions {
  /** The policy for what is printed. Records follow their processor's. Default: the default policy. */
  readonly redactor?: Redactor | undefined;
  /** Whether lines are still printed, whatever the processors' level. Default: `true`. */
  readonly print?: boolean | undefined;
  /** The records' logger name. Default: `console`. */
  readonly name?: string | undefined;
  /** Default: the global provider, whenever it is registered. */
  readonly provider?: LoggerProvider | undefined;
}

type Method = (...args: unknown[]) => void;
type Render = (view: View) => string;

const LEVELS = {
  debug: 'debug',
  trace: 'debug',
  log: 'info',
  info: 'info',
  dir: 'info',
  dirxml: 'info',
  warn: 'warn',
  error: 'error',
} as const;
type Name = keyof typeof LEVELS;

// Node writes these, like `count` and the timers, through the methods above. It does not promise to, so that is checked.
const INDIRECT: Record<string, (args: unknown[]) => boolean> = {
  assert: ([holds]) => !holds,
  group: (args) => args.length > 0,
  table: () => true,
};
const BYPASSED =
  'captureConsole does not cover assert, count, group, table or the timers on this console, so what they print ' +
  'is not redacted. Use console.log, warn or error instead.';

const CAPTURED: unique symbol = sharedKey('brand.console') as never;
const MOST_NESTED = 3;

function rendererOf(name: Name, args: unknown[], entry: Method): Render {
  if (name === 'dir') {
    // Colour codes would come between a label and its value.
    const options = { customInspect: false, ...(args[1] as InspectOptions), colors: false, showHidden: false };
    return (view) => inspect(redactArguments([args[0]], view)[0], options);
  }
  const line: Render = (view) => format(...redactArguments(args, view));
  if (name !== 'trace') return line;
  const holder = { stack: '' };
  Error.captureStackTrace(holder, entry);
  const frames = String(holder.stack).replace(/^.*/, '');
  return (view) => `Trace${args.length > 0 ? ': ' : ''}${line(view)}${frames}`;
}

/**
 * Sends what is written to the console into the Logs API, and redacts what is still printed. Returns a function that
 * restores the console. Throws a TypeError for a bad option, or if the console is captured already.
 *
 * A record's body is the line as the console formats it, without colours. An `Error` among the arguments is also
 * recorded as an error. `debug` and `trace` log at `debug`, `warn` and `assert` at `warn`, `error` at `error`, and the
 * rest at `info`.
 *
 * - Objects are redacted before they are formatted. Custom `inspect` and `toString` methods are not called, since they
 *   could show a marked field. A `table` is drawn under `redactor`, and reaches the processors as text.
 * - The finished line is scanned too, so a value that a key rule keeps can still be redacted, and one that a key rule
 *   hashes can be hashed twice.
 * - What exporters and `diag` write is always printed and never recorded, so there is no loop. With no context manager,
 *   a line written after an `await` is recognised only from a log exporter behind a redacting processor. In a bundle
 *   with none, the output of the SDK's console exporters for spans and metrics is redacted again.
 */
export function captureConsole(options: CaptureConsoleOptions = {}): () => void {
  checkOptions(options, ['redactor', 'print', 'name', 'provider'], 'captureConsole');
  const { redactor = defaultRedactor(), print = true, name = 'console', provider } = options;
  if (typeof print !== 'boolean') throw new TypeError('captureConsole: "print" must be true or false');
  const view = viewOf(coreOf(redactor));
  const logger = createConsoleLogger({ name, provider }, print);
  const target = console as unknown as Record<string, Method> & { [CAPTURED]?: true };
  if (target[CAPTURED]) throw new TypeError('captureConsole: the console is captured already; restore it first');

  const originals = Object.fromEntries(Object.keys({ ...LEVELS, ...INDIRECT }).map((key) => [key, target[key]]));
  const replacements: Record<string, Method> = {};
  const mark = new AsyncLocalStorage<true>();
  let active = true;
  let nested = 0;
  let written = 0;

  function write(method: Name, args: unknown[]): void {
    written++;
    const origin = originOf(replacements[method], mark, method === 'dir' ? args[0] : undefined);
    // It shows what the pipeline exported, which a second policy or a second hash would falsify.
    if (origin === 'console exporter') return originals[method].apply(target, args);
    const render = rendererOf(method, args, replacements[method]);
    if (origin === 'application') {
      const error = args.find(types.isNativeError);
      asPipeline(() => logger.log(LEVELS[method], new Composed(render), error));
      if (!print) return;
    }
    const printer = method === 'trace' ? 'error' : method === 'dir' ? 'log' : method;
    originals[printer].call(target, redactor.redactText(render(view)));
  }

  function replace(method: string, run: (args: unknown[]) => void): void {
    target[method] = replacements[method] = (...args) => {
      if (!active) return originals[method].apply(target, args);
      // A getter that writes its own object to the console would otherwise never end.
      if (nested >= MOST_NESTED) return;
      nested++;
      try {
        run(args);
      } catch {
        reportFailure('console');
      } finally {
        nested--;
      }
    };
  }

  for (const method of Object.keys(LEVELS) as Name[]) replace(method, (args) => write(method, args));
  for (const [method, prints] of Object.entries(INDIRECT)) {
    replace(method, (args) => {
      const before = written;
      // A table is drawn before it is written, and by then its keys are far from their values.
      originals[method].apply(target, method === 'table' ? [redactArguments([args[0]], view)[0], args[1]] : args);
      if (written === before && nested === 1 && prints(args)) sayOnce(BYPASSED);
    });
  }
  Object.defineProperty(target, CAPTURED, { value: true, configurable: true });
  storages().pipeline = mark;

  return () => {
    if (!active) return;
    active = false;
    delete target[CAPTURED];
    storages().pipeline = undefined;
    mark.disable();
    // One that was wrapped again since then stays, and passes its calls on.
    for (const key of Object.keys(originals)) if (target[key] === replacements[key]) target[key] = originals[key];
  };
}
