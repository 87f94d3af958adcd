import { expect, test as freshTest, type Page } from '@playwright/test';
import {
  button,
  chooseFromMenu,
  monacoLines,
  openLesson,
  openScenario,
  pasteProgram,
  region,
  settled,
  timeline,
} from './support/page';
import { printing } from './support/programs';
import { test } from './support/shared-tab';
import { startStaticHost } from './support/static-host';

async function draftNames(page: Page) {
  await chooseFromMenu(page, 'File', 'Drafts');
  await expect(page.getByRole('dialog')).toBeVisible();
  return page.getByRole('dialog').locator('li b').allTextContents();
}

freshTest('a draft survives a reload and a crash', async ({ page, context }) => {
  await openLesson(page, 'unwinding');
  await pasteProgram(page, printing('kept'));
  await page.reload();
  await expect(monacoLines(page)).toContainText('kept');

  await monacoLines(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('//last');
  await expect(monacoLines(page)).toContainText('//last');
  const session = await context.newCDPSession(page);
  await Promise.race([page.waitForEvent('crash'), session.send('Page.crash').catch(() => undefined)]);

  const next = await context.newPage();
  await next.goto('./');
  await expect(region(next, 'Editor')).toContainText('//last');
});

test('two tabs on one draft both keep their work', async ({ page, context }) => {
  await openLesson(page, 'unwinding');
  await pasteProgram(page, printing('common'));
  const other = await context.newPage();
  await other.goto('./');
  await pasteProgram(other, printing('second tab'));
  await pasteProgram(page, printing('first tab'));
  expect(await draftNames(page)).toEqual(['std::puts("first tab");', 'std::puts("second tab");']);
  await other.reload();
  await expect(region(other, 'Editor')).toContainText('second tab');
});

test('opening a lesson or a link, and editing it, destroys no draft', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await pasteProgram(page, printing('homework'));
  await chooseFromMenu(page, 'Lessons', 'Free a reserve');
  await expect(region(page, 'Editor')).toContainText('reserve');
  await page.goBack();
  await expect(region(page, 'Editor')).toContainText('homework');

  await openScenario(page, { source: printing('linked') });
  await pasteProgram(page, printing('edited link'));
  expect(await draftNames(page)).toEqual(['std::puts("edited link");', 'std::puts("homework");']);
  await page.getByRole('button', { name: /^std::puts\("homework/ }).click();
  await expect(region(page, 'Editor')).toContainText('homework');
});

test('a save that fails says so, until one succeeds', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await pasteProgram(page, printing('no room'));
  await expect(page.getByRole('complementary')).toContainText('could not be saved');
  await expect(button(page, 'Download it')).toBeVisible();

  await page.evaluate(() => localStorage.clear());
  await page.keyboard.type(' ');
  await expect(region(page, 'Editor')).toContainText('Saved in this browser');
  await expect(page.getByRole('complementary')).toHaveCount(0);
});

freshTest.describe('with its service worker', () => {
  freshTest.use({ serviceWorkers: 'allow' });

  freshTest('the site offers an update, and works offline from a sub-folder', async ({ page }) => {
    const host = await startStaticHost();
    await page.goto(host.url);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).active?.state))
      .toBe('activated');
    await pasteProgram(page, printing('offline'));

    host.publishUpdate();
    await page.reload();
    await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
    await settled(page);
    await expect(button(page, 'Update')).toHaveCount(0);

    host.stop();
    await page.reload();
    await expect(monacoLines(page)).toContainText('offline');
    await page.goto(`${host.url}?embed#lesson=unwinding&step=3`);
    await expect(timeline(page)).toHaveValue('3');
  });
});
