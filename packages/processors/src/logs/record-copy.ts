import type { HrTime, SpanContext } from '@opentelemetry/api';
import type { AnyAttributes, InstrumentationScope, Resource, SdkLogRecord } from '../base/sdk-types.ts';
import type { LogContent } from './content.ts';
import { cloneOf, droppedIn, editLog } from './sdk-record.ts';

/** A log record with other content. Later processors can edit it without reaching the SDK's own. */
export class LogRecordCopy implements SdkLogRecord {
  // `declare` spares each field a second write, to `undefined`, before the constructor runs.
  declare hrTime: HrTime;
  declare hrTimeObserved: HrTime;
  declare spanContext: SpanContext | undefined;
  declare resource: Resource;
  declare instrumentationScope: InstrumentationScope;
  declare attributes: AnyAttributes;
  declare droppedAttributesCount: number;
  declare severityText: string | undefined;
  declare severityNumber: number | undefined;
  declare body: unknown;
  declare eventName: string | undefined;
  // Private, so that serializing or inspecting the copy cannot reach what was redacted.
  #sdkRecord: SdkLogRecord;

  constructor(source: SdkLogRecord, content: LogContent) {
    // `in` alone would call into V8's runtime for each record of the SDK's.
    this.#sdkRecord = source instanceof LogRecordCopy && #sdkRecord in source ? source.#sdkRecord : source;
    this.hrTime = source.hrTime;
    this.hrTimeObserved = source.hrTimeObserved;
    this.spanContext = source.spanContext;
    this.resource = content.resource;
    this.instrumentationScope = content.instrumentationScope;
    // With no mark, the source's attributes are not read: they may be what made redaction fail.
    const isShared = content.mark !== undefined && content.attributes === source.attributes;
    this.attributes = isShared ? { ...content.attributes } : content.attributes;
    this.droppedAttributesCount = droppedIn(source);
    this.severityText = content.severityText;
    this.severityNumber = source.severityNumber;
    this.body = content.body;
    this.eventName = content.eventName;
  }

  /** Lets go of the SDK's record, which holds what was redacted and becomes read-only once it has been emitted. */
  detach(): this {
    this.#sdkRecord = cloneOf(this.#sdkRecord);
    editLog(this.#sdkRecord, this);
    Reflect.set(this.#sdkRecord, 'spanContext', this.spanContext);
    return this;
  }

  setAttribute(key: string, value?: unknown): this {
    // What is valid, and the user's limits, are known only to the SDK. Its setter runs on a clone of its
    // record, which takes the writes and so leaves that record as it was.
    const clone = (this.#sdkRecord = this.#clone());
    const dropped = clone.droppedAttributesCount;
    clone.setAttribute(key, value);
    if (!Object.hasOwn(this.attributes, key)) this.droppedAttributesCount += clone.droppedAttributesCount - dropped;
    return this;
  }

  #clone(): SdkLogRecord {
    if (this.#sdkRecord.attributes === this.attributes) return this.#sdkRecord;
    const clone = cloneOf(this.#sdkRecord);
    clone.attributes = this.attributes;
    return clone;
  }

  setAttributes(attributes: AnyAttributes): this {
    for (const key of Object.keys(attributes)) this.setAttribute(key, attributes[key]);
    return this;
  }

  setBody(body: unknown): this {
    this.body = body;
    return this;
  }

  setEventName(eventName: string): this {
    this.eventName = eventName;
    return this;
  }

  setSeverityNumber(severityNumber: number): this {
    this.severityNumber = severityNumber;
    return this;
  }

  setSeverityText(severityText: string): this {
    this.severityText = severityText;
    return this;
  }
}
