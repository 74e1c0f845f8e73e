import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

function gzippedSize(names) {
  const stdin = { contents: `export { ${names} } from 'otel-redact';`, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

it.each(['secret', 'withAttrs'])('a bundle of %s alone, with the API, is at most 4 kB gzipped', (name) => {
  expect(gzippedSize(name)).toBeLessThanOrEqual(4000);
});

it('a bundle of the two processors, with the API and the default preset, is at most 115 kB gzipped', () => {
  expect(gzippedSize('RedactingLogRecordProcessor, RedactingSpanProcessor')).toBeLessThanOrEqual(115_000);
});
