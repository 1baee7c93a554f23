import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,steps,test,tools}/**/*.test.ts'],
    maxWorkers: 2,
    reporters: ['dot'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
