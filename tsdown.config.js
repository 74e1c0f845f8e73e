import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { defineConfig } from 'tsdown';

// The main entry is four files. A bundler drops a file that is not used, so `secret` or `withAttrs` alone stays small.
const CHUNKS = [
  {
    name: 'shared',
    test: /engine.src.(?:base.(?:shared|failures|runtime|notes)|values.(?:secret|fields))\.ts$/,
    priority: 4,
  },
  { name: 'engine', test: /packages.engine\b.*(?<!\.d|\.test)\.ts$/, priority: 3 },
  { name: 'context', test: /packages.context.src.(?:attrs|fallback|level|scope|severity|storage)\.ts$/, priority: 2 },
  { name: 'core', test: /packages.(?:context|processors|logger)\b.*(?<!\.d|\.test)\.ts$/, priority: 1 },
];

const library = defineConfig({
  entry: ['packages/entry/src/*.ts', '!**/cli.ts', '!**/*.test.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  outputOptions: {
    // Comments are a third of the source, and would be parsed at every start.
    comments: { jsdoc: false, legal: true, annotation: true },
    codeSplitting: { groups: CHUNKS },
    // Otherwise the CommonJS build alone would pass over a write that fails.
    strict: true,
  },
  // The W3C propagators of @opentelemetry/core are bundled. Each release of it allows only some releases of the API, so
  // as a dependency it would make installs conflict.
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  treeshake: { moduleSideEffects: false },
  // They are bundled, so their licences go with them.
  copy: [
    { from: 'node_modules/@noble/hashes/LICENSE', to: 'dist/licenses/noble-hashes' },
    { from: 'node_modules/@opentelemetry/core/LICENSE', to: 'dist/licenses/opentelemetry-core' },
  ],
  checks: { pluginTimings: false },
  logLevel: 'warn',
  deps: { neverBundle: [/^node:/, 'util', 'perf_hooks'] },
});

/** The licences of a package, and of all that it depends on. */
function licencesOf(name, from) {
  const require = createRequire(from);
  const manifest = require.resolve(`${name}/package.json`);
  const needed = Object.keys(require(manifest).dependencies ?? {});
  const own = { from: `${dirname(manifest).replaceAll('\\', '/')}/{LICENSE,license}`, to: `dist/licenses/${name}` };
  return [own, ...needed.flatMap((dependency) => licencesOf(dependency, manifest))];
}

// The command is built apart, so that it adds nothing to the main entry and runs without the peer dependencies.
const command = defineConfig({
  entry: ['packages/entry/src/cli.ts'],
  format: 'esm',
  platform: 'node',
  fixedExtension: false,
  target: 'es2022',
  dts: false,
  treeshake: library.treeshake,
  outputOptions: { comments: library.outputOptions.comments },
  copy: [
    { from: 'node_modules/@eslint-community/regexpp/LICENSE', to: 'dist/licenses/regexpp' },
    { from: 'node_modules/diff/LICENSE', to: 'dist/licenses/diff' },
    ...['toml-eslint-parser', 'cross-spawn'].flatMap((name) => licencesOf(name, import.meta.url)),
  ],
  logLevel: 'warn',
  inputOptions: library.inputOptions,
  deps: library.deps,
});

export default [library, command];
