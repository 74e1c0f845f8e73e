import { setTimeout } from 'node:timers';
import type { TextMapPropagator } from '@opentelemetry/api';
import { shared } from '@otel-redact/engine';
import { createWatch, isWatched, registered, type Kind, type Registered } from './api-registry.ts';
import type { ProtectOptions } from './options.ts';
import { protectComponent, redactsAlready } from './providers.ts';

/** What one call of `protect` asks for. */
export interface Protection {
  readonly options: ProtectOptions;
  /** The configuration's own `textMapPropagator`, wrapped. */
  readonly propagator?: TextMapPropagator | undefined;
}

/** What `startLogging` needs of the registry. */
export interface LoggingHooks {
  /** The provider for the Logs API to find, if not the registered one. */
  shown(): object | undefined;
  /** Is told of each logger provider that becomes global, once it has been protected. */
  join(provider: object): void;
}

// Milliseconds after `protect`. An SDK starts with its process, and a check at exit covers one that ends sooner.
const CHECKS = [0, 1000, 10_000, 60_000];

const ONE_SDK = 'Start only one SDK, and give it protect(config), or give the other the redacting processors.';

const heldByAnother = (kind: Kind): string =>
  `otel-redact: another OpenTelemetry SDK holds the global ${kind}, so telemetry may leave unredacted. ${ONE_SDK}`;
const secondSdk = (kind: Kind): string =>
  `otel-redact: two OpenTelemetry SDKs want the global ${kind}, and the later one gets nothing. ${ONE_SDK}`;
const unknownProvider = (kind: Kind): string =>
  `otel-redact: cannot protect the global ${kind}, which is of another SDK or of an unknown release. Start only one SDK, in a supported release, or give it the redacting processors yourself.`;

/**
 * Protects each provider and propagator as an SDK makes it global, and tells the user of any that it cannot protect.
 * That is the one moment at which everything that the SDK has built is in reach, and none of it has exported yet.
 */
class Guard {
  /** Whether `otel-redact/register` has run in this thread. */
  hasRegistered = false;
  /** Is called ahead of every registration, and may throw to stop it. */
  beforeRegistration: ((kind: Kind) => void) | undefined;

  #logging: LoggingHooks | undefined;
  #current: Protection | undefined;
  #copied: Protection | undefined;
  #starting = false;
  #told = false;
  #checksAtExit = false;
  readonly #protected = new WeakSet<object>();
  readonly #shutDown = new WeakSet<object>();
  readonly #watch = createWatch({
    onRegister: (candidate) => {
      const made = this.#onRegister(candidate);
      if (candidate.kind === 'logger provider') this.#logging?.join(made);
      return made;
    },
    onTaken: (holder) => this.#onTaken(holder),
    shownLoggerProvider: () => this.#logging?.shown(),
  });

  /** Watches the registry for the thread's one set of logging hooks, which `create` makes on first use. */
  watchForLogging<T extends LoggingHooks>(create: () => T): T {
    this.#watch();
    return (this.#logging ??= create()) as T;
  }

  /** Applies `protection` to what is registered from now on, and reports what was registered before. */
  begin(protection: Protection): void {
    this.#current = protection;
    this.#watch();
    this.#checkLater();
    if (registered().length === 0) this.#told = false;
    const other = this.#unprotected();
    if (other === undefined) return;
    if (protection.options.unprotected === 'throw') throw new Error(heldByAnother(other.kind));
    this.#report(heldByAnother(other.kind));
  }

  /** An SDK is reading the configuration of `protection`, and registers its providers before this turn ends. */
  expectStart(protection: Protection): void {
    this.#current = protection;
    this.#watch();
    if (this.#starting) return;
    this.#starting = true;
    queueMicrotask(() => {
      this.#starting = false;
      // This finds a provider that got past the watch.
      const other = this.#told ? undefined : this.#unprotected();
      if (other !== undefined) this.#report(heldByAnother(other.kind));
    });
  }

  /** A copy of a configuration can start an SDK unannounced at any time, so its protection outlasts a shutdown. */
  noteCopy(protection: Protection): void {
    this.#copied = protection;
  }

  #checkLater(): void {
    for (const delay of CHECKS) setTimeout(() => this.#check((message) => this.#report(message)), delay).unref();
    if (!this.#checksAtExit) process.once('exit', () => this.#check((message) => this.#tell(message)));
    this.#checksAtExit = true;
  }

  /** Finds an SDK that has put a registry of its own in the place of the watched one. */
  #check(report: (message: string) => void): void {
    if (this.#current === undefined || isWatched()) return;
    this.#watch();
    const other = this.#unprotected();
    if (other !== undefined) report(heldByAnother(other.kind));
  }

  #unprotected(): Registered | undefined {
    return registered().find((held) => !this.#protected.has(held.component) && !redactsAlready(held));
  }

  #onRegister({ kind, component }: Registered): object {
    this.beforeRegistration?.(kind);
    const protection = this.#current;
    if (protection === undefined) return component;
    const made = protectComponent(
      { kind, component: this.#intended(kind, protection) ?? component },
      protection.options,
    );
    if (made === undefined) {
      // An SDK that is starting from the protected configuration must not export raw.
      if (this.#starting && 'shutdown' in component) this.#refuse(unknownProvider(kind));
      this.#report(unknownProvider(kind));
      return component;
    }
    this.#protected.add(made);
    this.#shutDown.delete(made);
    this.#endAtShutdown(made, protection);
    return made;
  }

  /** With spans left to the environment, sdk-node 0.203 registers a tracer provider and then its default propagator. */
  #intended(kind: Kind, { propagator }: Protection): TextMapPropagator | undefined {
    if (kind !== 'propagator' || !this.#starting) return undefined;
    return registered().some((held) => held.kind === 'tracer provider') ? propagator : undefined;
  }

  #onTaken(holder: Registered): void {
    this.beforeRegistration?.(holder.kind);
    if (this.#current === undefined || this.#shutDown.has(holder.component)) return;
    if (this.#protected.has(holder.component)) this.#report(secondSdk(holder.kind));
    else if (!redactsAlready(holder)) this.#report(heldByAnother(holder.kind));
  }

  /** Tests start one SDK after another, and a later one that is given no `protect` is left as it is. */
  #endAtShutdown(provider: { shutdown?: (...args: unknown[]) => unknown }, protection: Protection): void {
    const { shutdown } = provider;
    if (typeof shutdown !== 'function') return;
    const value = (...args: unknown[]): unknown => {
      const all = registered().map(({ component }) => component);
      if (all.includes(provider)) {
        for (const component of all) if (this.#protected.has(component)) this.#shutDown.add(component);
      }
      if (this.#current === protection) this.#current = this.#copied;
      return shutdown.apply(provider, args);
    };
    Reflect.defineProperty(provider, 'shutdown', { value, configurable: true, writable: true });
  }

  #report(message: string): void {
    if (this.#current?.options.unprotected === 'throw') this.#refuse(message);
    this.#tell(message);
  }

  #refuse(message: string): never {
    // Some SDKs catch the error and carry on.
    this.#tell(message);
    throw new Error(message);
  }

  #tell(message: string): void {
    if (!this.#told) process.stderr.write(`${message}\n`);
    this.#told = true;
  }
}

/** The thread's one guard, which the ESM and CommonJS builds share. */
export const guard = (): Guard => shared('sdk guard', () => new Guard());
