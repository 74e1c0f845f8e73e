import { createHmac, timingSafeEqual, type KeyObject } from 'node:crypto';
import { severityOf, type Level } from '@otel-redact/context';
import { checkOptions, parseSignedLevel, SIGNED_LEVEL_PREFIX } from '@otel-redact/processors';
import { readKey, type DebugKey } from './keys.ts';

export interface SignLevelOptions {
  /** One of the services' `debugKey`s. */
  readonly key: DebugKey;
  /** Seconds until it expires, a day at most. Default: 900. */
  readonly expiresIn?: number | undefined;
}

const LONGEST_LIFE = 86_400;
const CLOCK_SKEW = 300;

const sign = (claim: string, key: KeyObject): Buffer => createHmac('sha256', key).update(claim).digest();

/**
 * Returns a value for the `otel-redact-level` header, which sets a request's level in each service with the key.
 *
 * Every policy hides the value in telemetry, under the rule name `signed-level`, even with `presets: []` or a `keep`
 * rule. `baggage: true` does not copy it. Its baggage entry travels whatever the policy, but only as it arrived: a
 * value or properties that the application puts under that key are left out.
 */
export function signLevel(level: Level, options: SignLevelOptions): string {
  checkOptions(options, ['key', 'expiresIn'], 'signLevel');
  const { key, expiresIn = 900 } = options;
  if (typeof expiresIn !== 'number' || !(expiresIn > 0 && expiresIn <= LONGEST_LIFE)) {
    throw new TypeError(`signLevel: "expiresIn" must be a number of seconds above 0, and ${LONGEST_LIFE} at most`);
  }
  const expires = Math.ceil(Date.now() / 1000 + expiresIn);
  const claim = `${SIGNED_LEVEL_PREFIX}${severityOf(level, 'signLevel: the level')}_${expires}`;
  return `${claim}_${sign(claim, readKey(key, 'signLevel: "key"')).toString('hex')}`;
}

/** Returns the severity of a value that one of `keys` signed and that is in date. */
export function verifyLevel(value: unknown, keys: readonly KeyObject[]): number | undefined {
  const level = parseSignedLevel(value);
  if (level === undefined || level.expires > Date.now() / 1000 + LONGEST_LIFE + CLOCK_SKEW) return undefined;
  const signature = Buffer.from(level.signature, 'hex');
  return keys.some((key) => timingSafeEqual(sign(level.claim, key), signature)) ? level.severity : undefined;
}
