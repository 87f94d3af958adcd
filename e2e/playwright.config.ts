import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../.scripts/browsers.js';
import { PORT, WEB_FOLDER } from './support/site';

export default defineConfig({
  outputDir: `../test-results/${PORT}`,
  fullyParallel: true,
  workers: Number(process.env.UNWIND_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
  webServer: {
    command: `node support/serve.js "${WEB_FOLDER}" ${PORT}`,
    port: PORT,
  },
});
