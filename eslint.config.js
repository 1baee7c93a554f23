import js from '@eslint/js';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** Imports run one way (docs/architecture.md): a folder may not import from the folders listed for it. */
const FRONT = ['cli', 'runner', 'report', 'web', 'steps'];
const forbid = (files, folders, more = []) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ regex: `^(\\.\\./)+(src/)?(${folders.join('|')})/`, message: 'Imports run one way.' }, ...more],
      },
    ],
  },
});

export default ts.config(
  { ignores: ['dist', 'reports', 'src/generated', 'test/compatibility/0982946'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{src,steps}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/fixture.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['**/*.test.ts', 'test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(['src/{runner,web,decode,record}/**'], ['cli']),
  forbid(['src/{terminal,rje,sample-host}/**'], [...FRONT, 'targets']),
  forbid(['src/report/**'], ['cli', 'runner', 'targets']),
  forbid(['src/targets/**'], FRONT),
  forbid(['src/net/**'], [...FRONT, 'targets']),
  forbid(['src/{files,results,spec,suite}/**'], [...FRONT, 'targets', 'net']),
  forbid(
    ['src/{core,panels}/**'],
    [...FRONT, 'targets', 'net', 'files(?!/input-error)', 'results', 'spec', 'suite'],
    [{ regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'The core does no I/O.' }],
  ),
  {
    files: ['src/{core,panels}/**'],
    ignores: ['**/*.test.ts'],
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
    },
  },
  forbid(
    ['steps/**'],
    ['cli', 'report', 'web'],
    [
      {
        regex: '/core/(display|printer|channel|adapter|graphics|station|bsc|rje)/|/targets/[^/]+/(?<!/families/)',
        allowTypeImports: true,
        message: "Steps know a target's interface, never a device or a driver.",
      },
    ],
  ),
);
