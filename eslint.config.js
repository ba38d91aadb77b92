const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const imports = {
  rules: { layers: require('./scripts/lint/layers'), 'no-circle': require('./scripts/lint/no-import-circle') },
};

const ONE_STEP = 'Write one assignment to a statement.';
const oneStepToAStatement = {
  'no-multi-assign': 'error',
  'no-return-assign': ['error', 'always'],
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-restricted-syntax': [
    'error',
    { selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]', message: ONE_STEP },
    { selector: 'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]', message: ONE_STEP },
    { selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression', message: ONE_STEP },
  ],
};

module.exports = defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { ignores: ['test/**'], rules: oneStepToAStatement },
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
  {
    files: ['{commands,graph-schema,src}/**/*.ts'],
    plugins: { imports },
    rules: { 'imports/layers': 'error' },
  },
  {
    files: ['{commands,graph-schema,src,viz}/**/*.ts'],
    plugins: { imports },
    rules: { 'imports/no-circle': 'error' },
  },
);
