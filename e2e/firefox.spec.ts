// Playwright drives only its own build of Firefox, and Puppeteer drives the one that people have.
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../.scripts/browsers.js';

const STAY_OFF_THE_NETWORK = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
};

test('in Firefox, a lesson is stepped, edited and found again', async ({ baseURL }) => {
  const executablePath = findFirefox();
  test.skip(!executablePath, 'Firefox is not installed');
  test.slow();
  const browser = await launch({ browser: 'firefox', executablePath, extraPrefsFirefox: STAY_OFF_THE_NETWORK });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const textOf = (name: string) =>
      expect.poll(() =>
        page.evaluate((label) => document.querySelector(`section[aria-label="${label}"]`)?.textContent ?? '', name),
      );

    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`${baseURL}#lesson=unwinding`);
    await page.waitForSelector('.monaco-editor .view-line');
    await page.keyboard.press('End');
    await textOf('Console').toContain('closing buffer\nclosing file\ncaught 42');

    await page.click('.monaco-editor');
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    await page.keyboard.type('mystery x;');
    await textOf('Console').toMatch(/error:.*mystery/);

    await page.reload();
    await textOf('Editor').toContain('mystery');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
