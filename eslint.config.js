import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import redact from './packages/entry/src/eslint.ts';

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/recipes/runtimes/{bun,deno}/*.js'], languageOptions: { globals: { Bun: false, Deno: false } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**/*.ts'],
    // They are outside tsconfig.json.
    ignores: ['**/*.test.ts'],
    extends: [redact.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ForInStatement MemberExpression[computed=true][property.name='key']:not(.left, [parent.operator='delete'])",
          message: 'Read it with fieldAt, which says why.',
        },
      ],
    },
  },
);
