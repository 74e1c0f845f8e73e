// A record's resource and scope say where it came from. Many records share each, so each is redacted once.
import {
  markOf,
  redactRecord,
  reportFailure,
  setMark,
  type CompiledPolicy,
  type Core,
  type Pass,
  type Read,
  type Reading,
} from '@otel-redact/engine';
import type { AnyAttributes, AnyValue, InstrumentationScope, Resource } from '../base/sdk-types.ts';
import { redactLabel } from './label.ts';
import { NO_RESOURCE, NO_SCOPE } from './withheld.ts';

/** Whether two sets of attributes are equal. Redaction copies a list, such as a process's arguments, even if it is clean. */
function isSame(redacted: AnyAttributes, source: AnyAttributes): boolean {
  const keys = Object.keys(source);
  const isKept = (key: string): boolean => {
    const [before, after] = [source[key], redacted[key]];
    if (!Array.isArray(before) || !Array.isArray(after)) return Object.hasOwn(redacted, key) && before === after;
    return before.length === after.length && after.every((item, index) => item === before[index]);
  };
  return keys.length === Object.keys(redacted).length && keys.every(isKept);
}

/** A redacted view of a resource. It redacts when read, so attributes that arrive late are covered too. */
class RedactedResource implements Resource {
  readonly schemaUrl: string | undefined;
  // Private, so that serializing or inspecting the view cannot reach the original.
  readonly #source: Resource;
  readonly #redact: Redact;
  #settled: AnyAttributes | undefined;
  #isNeedless = false;

  constructor(source: Resource, redact: Redact) {
    this.#source = source;
    this.#redact = redact;
    this.schemaUrl = redact(source.schemaUrl, (url, pass) => (setMark(this, pass.mark()), redactLabel(url, pass)));
  }

  get asyncAttributesPending(): boolean {
    return this.#source.asyncAttributesPending === true;
  }

  get attributes(): AnyAttributes {
    if (this.#settled !== undefined) return this.#settled;
    const attributes = this.#redact(this.#source.attributes, (all, pass) => {
      const redacted = pass.attributes(all);
      setMark(this, pass.mark());
      return redacted;
    });
    if (this.asyncAttributesPending) return attributes;
    this.#isNeedless = this.schemaUrl === this.#source.schemaUrl && isSame(attributes, this.#source.attributes);
    return (this.#settled = attributes);
  }

  /**
   * The source in place of a view whose attributes are clean, which spares each record a copy. Gives `undefined` until
   * they have all been read.
   */
  static simplest(resource: Resource): Resource | undefined {
    if (!(#settled in resource)) return resource;
    return resource.#isNeedless ? resource.#source : resource.#settled && resource;
  }

  async waitForAsyncAttributes(): Promise<void> {
    await this.#source.waitForAsyncAttributes?.();
  }

  merge(other: Resource | null): Resource {
    return new RedactedResource(this.#source.merge(other), this.#redact);
  }

  getRawAttributes(): [string, AnyValue][] {
    if (!this.asyncAttributesPending) return Object.entries(this.attributes);
    const settled = this.waitForAsyncAttributes();
    return this.#source.getRawAttributes().map(([rawKey]) => {
      const key = this.#redact(rawKey, redactLabel<string>);
      return [key, settled.then(() => this.attributes[key])];
    });
  }
}

type Redact = <I, O>(input: I, read: Read<I, O>) => O;

function redactResource(source: Resource, redact: Redact): Resource {
  const view = new RedactedResource(source, redact);
  // Pending comes first: the SDK logs an error when attributes are read before they settle.
  const differs =
    view.asyncAttributesPending || view.attributes !== source.attributes || view.schemaUrl !== source.schemaUrl;
  return differs ? view : source;
}

function readScope(scope: InstrumentationScope, pass: Pass): InstrumentationScope {
  const redacted = {
    attributes: scope.attributes && pass.attributes(scope.attributes),
    name: redactLabel(scope.name, pass),
    version: redactLabel(scope.version, pass),
    schemaUrl: redactLabel(scope.schemaUrl, pass),
  };
  const changed = Object.entries(redacted).filter(([field, value]) => value !== scope[field as keyof typeof redacted]);
  if (changed.length === 0) return scope;
  const copy = { ...scope, ...Object.fromEntries(changed) };
  setMark(copy, pass.mark());
  return copy;
}

const redactScope = (source: InstrumentationScope, redact: Redact): InstrumentationScope => redact(source, readScope);

/**
 * One redacted copy for each resource and scope, or the object itself when it is clean. Identity matters: the OTLP
 * serializers group records by it.
 */
export class Origins {
  readonly #core: Core;
  readonly #reading: Reading | undefined;
  #policy: CompiledPolicy;
  #copies = new WeakMap<object, object>();
  /** The last resource that was settled, and what stands for it. A process seldom has a second. */
  #last: readonly [source: Resource, policy: CompiledPolicy, shown: Resource] | undefined;

  constructor(core: Core, reading?: Reading) {
    this.#core = core;
    this.#reading = reading;
    this.#policy = core.policy;
  }

  resource(source: Resource): Resource {
    const last = this.#last;
    if (last !== undefined && last[0] === source && last[1] === this.#core.policy) return last[2];
    const copy = this.#cached(source) ?? this.#add(source, redactResource);
    if (copy === undefined) return NO_RESOURCE;
    const shown = RedactedResource.simplest(copy);
    if (shown !== undefined) this.#last = [source, this.#policy, shown];
    return shown ?? copy;
  }

  scope(source: InstrumentationScope): InstrumentationScope {
    return this.#cached(source) ?? this.#add(source, redactScope) ?? NO_SCOPE;
  }

  #cached<T extends object>(source: T): T | undefined {
    if (this.#policy !== this.#core.policy) [this.#policy, this.#copies] = [this.#core.policy, new WeakMap()];
    return this.#copies.get(source) as T | undefined;
  }

  #add<T extends object>(source: T, make: (source: T, redact: Redact) => T): T | undefined {
    try {
      const redact: Redact = (input, read) =>
        redactRecord(this.#core, input, read, markOf(source), undefined, this.#reading);
      const copy = markOf(source)?.isBy(this.#policy) ? source : make(source, redact);
      this.#copies.set(source, copy);
      return copy;
    } catch {
      return void reportFailure('redaction');
    }
  }
}
