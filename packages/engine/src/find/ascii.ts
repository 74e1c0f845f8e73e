const LONGEST = 1024;

/** The text that `toAscii` was last given. A byte is read in a third of the time that a string's character takes. */
export const ascii: Uint8Array = new Uint8Array(LONGEST);

// Some test environments and mobile runtimes have no encoder, or not this method.
const encoder = typeof globalThis.TextEncoder?.prototype.encodeInto === 'function' ? new TextEncoder() : undefined;

/** Writes a text to `ascii`, if it fits and has only ASCII characters. */
export function toAscii(text: string): boolean {
  if (encoder === undefined || text.length > LONGEST) return false;
  const { read, written } = encoder.encodeInto(text, ascii);
  if (read === text.length && written === read) return true;
  ascii.fill(0, 0, written);
  return false;
}
