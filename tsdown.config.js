import { defineConfig } from 'tsdown';
import { bundleApi, CORE } from './core.config.js';

const library = defineConfig({
  entry: ['packages/entry/src/*.ts', '!**/cli.ts', '!**/*.test.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  // Parsing is half of start-up. Lines and the names of functions stay, so that stack traces can be read.
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: { keepNames: true },
    codegen: { removeWhitespace: false, asciiOnly: true },
  },
  outputOptions: {
    // Comments are a third of the source, and would be parsed at every start.
    comments: { jsdoc: false, legal: true, annotation: true },
    // All that the main entry needs is one file.
    codeSplitting: { groups: [{ name: 'core', test: CORE }] },
  },
  plugins: [bundleApi],
  // They are bundled, so their licences go with them.
  copy: [
    { from: 'node_modules/@noble/hashes/LICENSE', to: 'dist/licenses/noble-hashes' },
    { from: 'node_modules/@opentelemetry/api/LICENSE', to: 'dist/licenses/opentelemetry-api' },
  ],
  logLevel: 'warn',
  deps: { neverBundle: [/^node:/] },
});

// The command is built apart, so that it adds nothing to the main entry and runs without the peer dependencies.
const command = defineConfig({
  entry: ['packages/entry/src/cli.ts'],
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  dts: false,
  treeshake: { moduleSideEffects: false },
  outputOptions: { comments: library.outputOptions.comments },
  copy: [{ from: 'node_modules/@eslint-community/regexpp/LICENSE', to: 'dist/licenses/regexpp' }],
  logLevel: 'warn',
  deps: library.deps,
});

export default [library, command];
