import { defineConfig } from '@playwright/test';
import { BROWSER_OPTIONS, VIEWPORT } from './browser.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  // One more than CI has cores, since each test also waits.
  workers: 3,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: VIEWPORT,
    launchOptions: BROWSER_OPTIONS,
    actionTimeout: 30_000,
    contextOptions: { reducedMotion: 'reduce' },
  },
});
