import type { Mark } from './mark.ts';

type Fields = Record<string, unknown>;

/** Redacts the parts of one record. Text and flat attributes in which nothing changes are returned as they are. */
export interface Pass {
  /** A log record's message, if it is set. To its fields it is a neighbour named `message`, as a statement is to `params`. */
  heading?: unknown;
  /** Takes a plain object of data properties, as the SDK makes. */
  attributes(attributes: Fields): Fields;
  /** As `attributes`, but never flattened. */
  fields(fields: Fields): Fields;
  value(value: unknown): unknown;
  text(text: string): string;
  /** As `value`, for a message into which this pass's own results have been written. */
  message(message: string): unknown;
  /** The attributes that list what was redacted so far, if the policy asks for them and there is anything. */
  audit(): Fields | undefined;
  /** The mark for the redacted record. */
  mark(): Mark;
}

/** Gives each part of `input` to the pass. It may be called several times, so it must not change `input`. */
export type Read<I, O> = (input: I, pass: Pass) => O;

export interface Reading {
  /** Whether the result must share no object with the application, because it is exported after the call returns. */
  readonly copies: boolean;
  /** Whether the audit's counter counts this record. */
  readonly counted: boolean;
}
