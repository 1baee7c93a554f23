import js from '@eslint/js';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';
import imports from './tools/lint/imports.js';

const TESTS = ['**/*.test.ts', '**/fixture.ts'];

export default ts.config(
  { ignores: ['dist', 'reports', 'src/generated', 'test/compatibility/0982946'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{src,steps}/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['**/*.test.ts', 'test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { plugins: { imports }, rules: { 'imports/no-circle': 'error' } },
  { files: ['src/**'], ignores: TESTS, rules: { 'imports/run-down': 'error' } },
  {
    // These run in a browser too.
    files: ['src/{devices,panels}/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        'Date',
        'performance',
        'setTimeout',
        'setInterval',
        'process',
        'Buffer',
        'fetch',
      ],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(node:.*|${builtinModules.join('|')})$|/net/|/base/(?!input-error|memoized|suggest|text)`,
              message: 'A device does no I/O.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['steps/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '/src/(cli|apps|harness/report)/', message: 'Steps know only the runner and what is below it.' },
            {
              regex: [
                '/devices/(3270/(display|printer|station)|4361|rje/(?!notation)|shared/channel)',
                '/devices/3250/(?!notation|attributes|codes|character-set|picture)',
                '/targets/(?!families/)[^/]+/',
              ].join('|'),
              allowTypeImports: true,
              message: "Steps know a target's interface, never a device or a driver.",
            },
          ],
        },
      ],
    },
  },
);
