import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jest from 'eslint-plugin-jest';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.fixture.ts', 'tests/**/*.ts'];
const services = [
  'gateway',
  'commerce',
  'inventory',
  'warehouse-sync',
  'order-submission',
  'webhooks',
  'payments',
  'marketplace',
  'search',
];

const noOtherService = {
  group: [...services.map((name) => `@holdfast/${name}`), '../../../*'],
  message: 'Services talk through RabbitMQ. Share definitions through a package.',
};

const noInputOrOutput = {
  regex: '^(?!\\.|@holdfast/contracts$|@holdfast/runtime/rules$)|\\.io\\.ts$',
  message: 'Rules do no I/O. Code that does belongs in a file named *.io.ts.',
};

const onlyTypes = {
  name: '@holdfast/contracts',
  allowTypeImports: true,
  message: "Import only types: zod compiles code as it runs, which the console's CSP forbids.",
};

export default defineConfig(
  { ignores: ['**/dist/', '.holdfast/', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 350],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['services/**/*.ts', 'packages/**/*.ts'],
    ignores: ['packages/cli/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [noOtherService] }] },
  },
  {
    files: ['services/*/src/**/*.ts'],
    ignores: [...tests, 'services/gateway/**', '**/service.ts', '**/*.io.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [noOtherService, noInputOrOutput] }],
      'no-restricted-globals': ['error', 'fetch', 'process', 'setTimeout', 'setInterval', 'crypto'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Time is an input: use nowMs.' },
        { object: 'Math', property: 'random', message: 'Rules are deterministic.' },
      ],
    },
  },
  {
    files: ['packages/console/src/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [noOtherService], paths: [onlyTypes] }],
    },
  },
  {
    files: tests,
    extends: [typescript.configs.recommended, jest.configs['flat/recommended']],
    rules: {
      'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*', '**.then'] }],
      'jest/no-disabled-tests': 'error',
    },
  },
);
