import { expect } from '@playwright/test';
import { randomBytes } from 'node:crypto';
import { encode } from 'uqr';
import { SPECIFICATION } from './support/moments.js';
import {
  alertOf,
  button,
  chooseFromMenu,
  monacoLines,
  openLesson,
  openScenario,
  region,
  timeline,
} from './support/page';
import { printing, VIOLATION } from './support/programs';
import { test } from './support/shared-tab';
import { group, item, narration, stack, stepUntil } from './support/stage';

test('a lecturer presents with a clicker, and reveals the output last', async ({ page }) => {
  await openScenario(page, { source: printing('the answer'), title: 'Lecture 7' });
  await chooseFromMenu(page, 'View', 'Hide or show the output');
  await button(page, 'Present').click();
  await expect(button(page, 'Lessons')).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);

  await monacoLines(page).click();
  for (const key of ['PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(timeline(page)).toHaveValue('1');

  const last = Number(await timeline(page).getAttribute('max'));
  for (let step = 1; step < last; step++) await page.keyboard.press('PageDown');
  await expect(page.locator('main')).toHaveAttribute('data-step', String(last));
  await expect(region(page, 'Console')).not.toContainText('the answer');
  await expect(page.locator('main')).not.toContainText('status 0');
  await page.keyboard.press('PageDown');
  await expect(region(page, 'Console')).toContainText('the answer');

  await button(page, 'Stop presenting').click();
  await expect(button(page, 'Lessons')).toBeVisible();
});

test('while the output is hidden, nothing says that the program aborts', async ({ page }) => {
  await openScenario(page, { source: VIOLATION, std: 'c++14', hideOutput: true });
  const aborting = group(region(page, 'Handlers'), 'abort(): running');
  await stepUntil(page, 'The program is ending');
  await expect(group(region(page, 'Handlers'), 'abort(): not entered')).toBeVisible();
  await stepUntil(page, 'The run is over');
  await expect(page.locator('main')).not.toContainText(/abort|terminate|fatal/i);
  await expect(button(page, /^Go to /)).toHaveCount(0);
  await button(page, 'Step forward').click();
  await expect(aborting).toBeVisible();

  await page.keyboard.press('h');
  await page.getByRole('combobox', { name: 'Compiler' }).selectOption('clang');
  await expect(narration(page)).toHaveText('The program is about to start.');
});

test('the clicker also moves the two runs of Compare', async ({ page }) => {
  await openScenario(page, { source: VIOLATION, std: 'c++14', view: 'compare', compare: ['gcc', 'vs2013'] });
  await page
    .getByRole('button', { name: /side by side|where they part/i })
    .first()
    .click();
  const before = Number(await timeline(page).inputValue());
  await page.keyboard.press('PageUp');
  await expect(timeline(page)).toHaveValue(String(before - 1));
});

test('one text size scales every panel, and it and the theme are remembered', async ({ page }) => {
  await openLesson(page, 'unwinding');
  const parts = [
    monacoLines(page),
    ...['Console', 'Call stack', 'Handlers', 'Heap', 'Guide'].map((name) => region(page, name)),
  ];
  const sizes = () =>
    Promise.all(parts.map((part) => part.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))));
  const before = await sizes();
  await page.keyboard.press(']');
  await chooseFromMenu(page, 'View', 'High contrast');
  await page.reload();
  (await sizes()).forEach((size, index) => expect(size / before[index]).toBeCloseTo(1.1));
  await expect(page.locator('.monaco-editor')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
});

test('with large text, a question is whole, and then the panels stay side by side', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openLesson(page, 'half-built-object');
  for (let press = 0; press < 3; press++) await page.keyboard.press(']');
  await expect(button(page, 'Watch it run')).toBeInViewport({ ratio: 1 });
  await timeline(page).fill('10');
  for (const name of ['Call stack', 'Handlers']) await expect(region(page, name)).toBeInViewport({ ratio: 0.99 });
});

test('a small stack is magnified, and follows the text up to its largest size', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openScenario(page, { source: SPECIFICATION, std: 'c++14' });
  await stepUntil(page, 'may not leave');
  const magnification = () =>
    item(stack(page), 'main()').evaluate((frame) => {
      const [own, usual] = [frame, document.body].map((element) => parseFloat(getComputedStyle(element).fontSize));
      return own / usual;
    });
  await expect.poll(magnification).toBeGreaterThan(1.2);
  for (let press = 0; press < 4; press++) await page.keyboard.press(']');
  await expect(page.locator('html')).toHaveCSS('--text-scale', '1.6');
  await expect.poll(magnification).toBeCloseTo(1, 1);
});

test('the QR code holds the link to this step', async ({ page, baseURL }) => {
  await openLesson(page, 'unwinding');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('q');
  const path = await page.getByRole('img', { name: 'QR code of the link' }).locator('path').getAttribute('d');
  const drawn = [...path!.matchAll(/M(\d+) (\d+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  const { data } = encode(`${baseURL}#lesson=unwinding&step=1`, { border: 4 });
  expect(drawn).toEqual(data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? [[x, y]] : []))));
});

test('a link that is too long for a QR code says so', async ({ page }) => {
  await openScenario(page, { source: printing(randomBytes(3000).toString('hex')) });
  await page.keyboard.press('q');
  await expect(alertOf(page)).toContainText('too long for a QR code');
});
