import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { button, monacoLines, openScenario, pasteProgram, region, timeline } from './support/page';
import { printing, VIOLATION } from './support/programs';
import { WEB_FOLDER } from './support/site';

test('the scripts that the page starts with are at most 200 kB gzipped', () => {
  const html = readFileSync(join(WEB_FOLDER, 'index.html'), 'utf8');
  const scripts = [...html.matchAll(/"\.\/([^"]+\.js)"/g)].map(([, path]) => readFileSync(join(WEB_FOLDER, path)));
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThanOrEqual(200_000);
});

test('a link can be read and stepped before Monaco arrives', async ({ page }) => {
  let letThrough = () => {};
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route(/MonacoEditor.*\.js/, (route) => held.then(() => route.continue()));
  await openScenario(page, { source: printing('early') });
  await button(page, 'Step forward').click();
  await expect(timeline(page)).toHaveValue('1');
  await expect(region(page, 'Editor')).toContainText('early');
  await expect(monacoLines(page)).toHaveCount(0);
  letThrough();
  await expect(monacoLines(page)).toContainText('early');
});

test('the site keeps to its own origin and its Content-Security-Policy, without an error', async ({
  page,
  context,
  baseURL,
}) => {
  const origins = new Set<string>();
  const errors: string[] = [];
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  await page.goto('./');
  await pasteProgram(page, VIOLATION);
  await page.locator('.squiggly-error').hover({ force: true });
  await expect(page.locator('.monaco-hover').first()).toContainText('C++17');
  await button(page, 'Compare').click();
  await expect(page.getByRole('group', { name: 'Where they part' })).toBeVisible();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toBeVisible();

  expect([...origins]).toEqual([new URL(baseURL!).origin]);
  expect(errors).toEqual([]);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /^default-src 'none'; script-src 'self';/,
  );
  await expect(page.evaluate(() => (document.body.innerHTML = '<b>markup</b>'))).rejects.toThrow(/TrustedHTML/);
});
