const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Imports run one way: commands -> src -> graph-schema. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

module.exports = defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['{commands,graph-schema,src,viz}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // An engine that answers at once still implements an asynchronous interface.
      '@typescript-eslint/require-await': 'off',
    },
  },
  forbidImports(['graph-schema/**'], '^\\.\\./', 'graph-schema depends on nothing.'),
  forbidImports(['src/**'], '/(commands|viz)/', 'src knows neither the commands nor the viewer.'),
  forbidImports(['src/questions/**'], '/(commands|viz)/|/engines/(memory|duckdb|neo4j)', 'Questions know no engine.'),
  forbidImports(['src/engines/**'], '/(commands|viz|questions)/', 'Engines know no question.'),
  forbidImports(['src/read/**'], '/(commands|viz|questions|engines)/', 'Readers only yield posts.'),
);
