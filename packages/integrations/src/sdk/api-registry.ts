// Leans on a private part of @opentelemetry/api: the object on `globalThis` in which every copy keeps its providers.
// The API has no hook for a registration, and tells only its diagnostic logger of one that it refuses.
import { diag, DiagLogLevel, metrics, trace, type DiagLogger } from '@opentelemetry/api';

export type Kind = 'tracer provider' | 'logger provider' | 'meter provider' | 'propagator';

export interface Registered {
  readonly kind: Kind;
  readonly component: object;
}

export interface RegistryListener {
  /** Is called before a component becomes global, and returns what is to take its place. */
  onRegister(registered: Registered): object;
  /** Is called when a registration is about to fail, with what holds the place. */
  onTaken(holder: Registered): void;
  /** The logger provider that both Logs APIs are to find, if not the registered one. It takes no SDK's place. */
  shownLoggerProvider(): object | undefined;
}

type Slots = Record<PropertyKey, unknown>;
type LogsGetter = (version: number) => object;

/** The getter of a watched property, which can still give what is registered while it shows something else. */
type Getter = (() => unknown) & { held?(): unknown };

interface TracerProxy {
  getDelegate?(): object;
  setDelegate?(provider: object): void;
}

const API = Symbol.for('opentelemetry.js.api.1');
/** Before API 1.10, logs have a package and a key of their own. */
const LOGS_API = Symbol.for('io.opentelemetry.js.api.logs');
const KINDS: Readonly<Record<string, Kind>> = {
  trace: 'tracer provider',
  logs: 'logger provider',
  metrics: 'meter provider',
  propagation: 'propagator',
};

const globals = globalThis as { [API]?: Slots; [LOGS_API]?: LogsGetter };
const delegateOf = (component: TracerProxy): object => component.getDelegate?.() ?? component;

function heldIn(owner: object | undefined, key: PropertyKey): unknown {
  const get: Getter | undefined = owner && Object.getOwnPropertyDescriptor(owner, key)?.get;
  return get?.held ? get.held() : owner && Reflect.get(owner, key);
}

/** The separate Logs API reads its key in the same way to register and to look up, so only the caller tells which. */
function isReadToRegister(getter: Getter): boolean {
  const { stackTraceLimit, prepareStackTrace } = Error;
  const holder: { stack?: unknown } = {};
  try {
    Reflect.set(Error, 'stackTraceLimit', 1);
    Reflect.set(Error, 'prepareStackTrace', (_: unknown, [caller]: NodeJS.CallSite[]) => caller?.getFunctionName());
    Error.captureStackTrace(holder, getter);
    return String(holder.stack).includes('setGlobalLoggerProvider');
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}

/** The API makes its registry at the first registration. That of a diagnostic logger leaves nothing else behind. */
export function ensureRegistry(): void {
  if (globals[API] !== undefined) return;
  diag.setLogger({} as DiagLogger, DiagLogLevel.NONE);
  diag.disable();
}

function separateLogs(): Registered[] {
  const component = (heldIn(globalThis, LOGS_API) as LogsGetter | undefined)?.(1);
  return component ? [{ kind: 'logger provider', component }] : [];
}

/** The global providers and the global propagator. */
export function registered(): Registered[] {
  const all = Object.entries(KINDS).flatMap(([slot, kind]) => {
    const held = heldIn(globals[API], slot) as object | undefined;
    return held ? [{ kind, component: delegateOf(held) }] : [];
  });
  // The public API has the last word, so that a provider is still seen if the registry moves.
  const visible: Registered[] = [
    { kind: 'tracer provider', component: delegateOf(trace.getTracerProvider() as TracerProxy) },
    { kind: 'meter provider', component: metrics.getMeterProvider() },
  ];
  const missed = visible.filter(({ kind, component }) => 'shutdown' in component && !all.some((r) => r.kind === kind));
  return [...all, ...separateLogs(), ...missed];
}

/** Azure Monitor's distribution deletes the registry as it starts, and the watch with it. Nothing tells of that. */
export const isWatched = (): boolean => Object.getOwnPropertyDescriptor(globalThis, API)?.get !== undefined;

/** Returns a function that starts the watch, or renews it: `disable()` in the API deletes a watched property. */
export function createWatch(listener: RegistryListener): () => void {
  const getters = new WeakSet<object>();
  const proxies = new WeakSet<object>();
  // To register, the API assigns its key and then reads the slot. Any other use begins by reading the key.
  let registering = false;

  /** `read` may return something for the reader to find in place of what is held. */
  function intercept(
    owner: object,
    key: PropertyKey,
    read: (held: unknown, get: Getter) => unknown,
    write: (next: never) => unknown,
  ) {
    if (getters.has(Object.getOwnPropertyDescriptor(owner, key)?.get ?? owner)) return;
    let held: unknown = Reflect.get(owner, key);
    const get: Getter = () => read(held, get) ?? held;
    get.held = () => held;
    const set = (next: never): void => {
      held = next && write(next);
      Object.defineProperty(owner, key, { enumerable: held !== undefined });
    };
    getters.add(get);
    Object.defineProperty(owner, key, { get, set, configurable: true, enumerable: held !== undefined });
  }

  /** The API registers a proxy for the tracer provider, and hands it the provider afterwards. */
  function admit(kind: Kind, component: TracerProxy): object {
    const { setDelegate } = component;
    if (setDelegate === undefined) return listener.onRegister({ kind, component });
    if (proxies.has(component)) return component;
    proxies.add(component);
    component.setDelegate = (provider) =>
      setDelegate.call(component, listener.onRegister({ kind, component: provider }));
    return component;
  }

  function watchSlots(slots: Slots): Slots {
    for (const [slot, kind] of Object.entries(KINDS)) {
      const read = (held: unknown): object | undefined => {
        if (!registering) return kind === 'logger provider' ? listener.shownLoggerProvider() : undefined;
        registering = false;
        if (held) listener.onTaken({ kind, component: delegateOf(held) });
        return undefined;
      };
      intercept(slots, slot, read, (next: object) => admit(kind, next));
    }
    // The separate Logs API refuses a provider without a trace. An SDK registers a context manager ahead of it.
    const readContext = (): void => {
      if (!registering) return;
      registering = false;
      separateLogs().forEach(listener.onTaken);
    };
    intercept(slots, 'context', readContext, (next) => next);
    return slots;
  }

  function watchSeparateLogs(): void {
    const write = (next: LogsGetter): LogsGetter => {
      listener.onRegister({ kind: 'logger provider', component: next(1) });
      return next;
    };
    const read = (held: unknown, get: Getter): LogsGetter | undefined => {
      const shown = listener.shownLoggerProvider();
      if (shown === undefined || (held as LogsGetter | undefined)?.(1) === shown) return undefined;
      return isReadToRegister(get) ? undefined : () => shown;
    };
    intercept(globalThis, LOGS_API, read, write);
  }

  return () => {
    const write = (slots: Slots): Slots => {
      watchSeparateLogs();
      watchSlots(slots);
      registering = true;
      return slots;
    };
    intercept(globalThis, API, () => void (registering = false), write);
    watchSeparateLogs();
    if (globals[API] !== undefined) watchSlots(globals[API]);
  };
}
