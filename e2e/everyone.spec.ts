import { expect, test as freshTest } from '@playwright/test';
import { audit } from './support/audit';
import * as programs from './support/moments.js';
import {
  button,
  chooseFromMenu,
  monacoLines,
  openLesson,
  openScenario,
  predict,
  region,
  timeline,
} from './support/page';
import { printing, TWO_ALLOCATIONS, VIOLATION } from './support/programs';
import { test } from './support/shared-tab';
import { stepUntil } from './support/stage';

// Colours are judged at rest, not half-way through a fade.
test.use({ reducedMotion: 'reduce' });

for (const theme of ['Light', 'Dark', 'High contrast']) {
  test(`no view violates WCAG 2.2 AA in the theme ${theme}`, async ({ page }) => {
    test.slow();
    await openLesson(page, 'free-a-reserve');
    await chooseFromMenu(page, 'View', theme);
    await expect(monacoLines(page)).toBeVisible();
    await page.getByRole('button', { name: /at once/ }).click();
    await button(page, 'Reveal the answer').click();
    await expect(region(page, 'Guide')).toContainText('Not quite');
    await audit(page, 'an answered lesson');

    await page.getByRole('button', { name: /Go to failed allocation/ }).click();
    await page.keyboard.press('p');
    await expect(page.getByRole('group', { name: 'Library source' })).toBeVisible();
    await audit(page, 'presenting a failed allocation');
    await button(page, 'Stop presenting').click();

    await button(page, 'Lessons').click();
    await audit(page, 'the lessons', '[role=menu]');
    await page.keyboard.press('Escape');
    for (const item of ['Drafts', 'Title', 'Heap and limits', 'real compiler']) {
      await chooseFromMenu(page, 'File', item);
      await expect(page.getByRole('dialog')).toBeVisible();
      await audit(page, item, '[role=dialog]');
      await button(page, 'Close').click();
    }
    for (const key of ['l', 'q', 'a', '?']) {
      await page.keyboard.press(key);
      await expect(page.getByRole('dialog')).toBeVisible();
      await audit(page, `the dialog on ${key}`, '[role=dialog]');
      await button(page, 'Close').click();
    }

    await openScenario(page, { source: VIOLATION, std: 'c++14', view: 'compare', compare: ['gcc', 'vs2013'] });
    await expect(page.getByRole('group', { name: 'Where they part' })).toBeVisible();
    await audit(page, 'Compare');
    await openScenario(page, { source: TWO_ALLOCATIONS, view: 'sweep' });
    await expect(region(page, 'Sweep')).toContainText(/line 4/i);
    await audit(page, 'Sweep');
    await openScenario(page, { source: 'int main() { puts(“x”); }' });
    await audit(page, 'a compile error');
    await openScenario(page, { source: VIOLATION, std: 'c++14', step: 999 }, '?embed');
    await audit(page, 'the bare player after an abort');
  });
}

for (const theme of ['light', 'dark', 'contrast']) {
  test(`the busiest pictures meet WCAG 2.2 AA in the ${theme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({
      colorScheme: theme === 'light' ? 'light' : 'dark',
      contrast: theme === 'contrast' ? 'more' : 'no-preference',
    });
    for (const [scenario, at] of [
      [{ source: programs.HALF_BUILT }, 'The base Vehicle is destroyed'],
      [{ source: programs.RESERVE, heap: 1e9 }, 'is freed'],
      [{ source: programs.TWO_AT_ONCE, compiler: 'vs2022' }, 'ends the program'],
    ] as const) {
      await openScenario(page, scenario);
      await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
      await stepUntil(page, at);
      await audit(page, at);
    }
  });
}

test('narration is a live region that follows the steps', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await predict(page);
  await page.getByRole('button', { name: /Go to throw/ }).click();
  await expect(page.getByRole('status').filter({ hasText: /throws/ })).toContainText('42');
});

freshTest.describe('on a phone', () => {
  freshTest.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  freshTest('a link is read, stepped by touch and edited, without Monaco', async ({ page }) => {
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await openScenario(page, { source: VIOLATION, std: 'c++14', title: 'On the train', notes: 'Look at line 3.' });
    await expect(region(page, 'Editor')).toContainText('void parse() throw(int)');
    await button(page, 'Step forward').tap();
    await expect(timeline(page)).toHaveValue('1');
    for (const control of [timeline(page), button(page, 'Step forward'), button(page, 'Share')]) {
      await expect(control).toBeInViewport({ ratio: 1 });
    }
    for (const name of ['Editor', 'Call stack', 'Handlers', 'Heap', 'Console']) {
      const { x, width } = (await region(page, name).boundingBox())!;
      expect(x + width, name).toBeLessThanOrEqual(390);
    }
    await audit(page, 'a phone');

    await button(page, 'Edit').tap();
    await page.getByRole('textbox', { name: 'C++ source' }).fill(printing('by thumb'));
    await expect(region(page, 'Console')).toContainText('by thumb');
    expect(requests.filter((url) => /monaco/i.test(url))).toEqual([]);
  });
});
