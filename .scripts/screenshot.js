// Makes the README's picture from the built site: `npm run screenshot`.
import { mkdirSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { UNWINDING } from '../e2e/support/moments.js';
import { CHROMIUM_FLAGS, findChromium } from './browsers.js';

const MOMENT = 'File file is destroyed';

const server = await preview({
  build: { outDir: process.env.UNWIND_WEB_DIR ?? 'dist/web' },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  const scenario = JSON.stringify({ title: 'Stack unwinding', source: UNWINDING, compiler: 'gcc' });
  await page.goto(`${server.resolvedUrls.local[0]}#v1=${deflateRawSync(scenario).toString('base64url')}`);
  await page.locator('.monaco-editor .view-line').first().waitFor();
  await page.locator('[data-step="0"]').waitFor();

  const narration = page.getByRole('status', { name: 'Narration' });
  for (let step = 1; !(await narration.textContent()).includes(MOMENT); step++) {
    await page.getByRole('button', { name: 'Step forward' }).click();
    await page.locator(`[data-step="${step}"]`).waitFor();
  }
  await page.mouse.move(0, 0);
  await page.waitForLoadState('networkidle');
  mkdirSync('docs', { recursive: true });
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  await server.close();
}
