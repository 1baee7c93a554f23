import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });

it.each([
  ['src/devices/3270/display/keyboard.ts', "export type { Display } from './display.js';", 'imports/no-circle'],
  ['src/net/dial.ts', "await import('../secrets/readings.js');", 'imports/run-down'],
  ['src/base/read.ts', "export * from '../../tools/spec/tables.js';", 'imports/run-down'],
  ['src/devices/shared/hex.ts', "export * from 'node:fs';", 'no-restricted-imports'],
  ['src/devices/shared/hex.ts', "export * from '../../base/read.js';", 'no-restricted-imports'],
  ['steps/host.ts', "export { Display } from '../src/devices/3270/display/display.js';", 'no-restricted-imports'],
])('refuses, in %s, %s', async (filePath, text, rule) => {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
