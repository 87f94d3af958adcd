import { expect } from '@playwright/test';
import { button, chooseFromMenu, monacoLines, openLesson, pasteProgram, region, timeline } from './support/page';
import { printing } from './support/programs';
import { test } from './support/shared-tab';
import { narration } from './support/stage';

test('a new student predicts, follows the notes, learns the answer and moves on', async ({ page }) => {
  await page.goto('./');
  const guide = region(page, 'Guide');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('A throw unwinds the stack');
  await guide.getByRole('button', { name: /caught 42, then buffer/ }).click();
  await expect(guide).not.toContainText('the answer is');

  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await button(page, 'Next note').click();
  await expect(guide).toContainText('The exception is an object of its own');
  await expect(monacoLines(page)).toContainText(/throw\s42;thrown\shere/);

  await page.keyboard.press('End');
  await expect(guide).toContainText('Not quite. On GCC 12, the answer is C.');
  await button(page, 'Clang 19').click();
  await expect(guide).toContainText('On Clang 19, the answer is C.');

  await button(page, 'Next lesson').click();
  await expect(guide).toContainText('Lesson 2');
  await expect(timeline(page)).toHaveValue('0');
});

test('the right answer comes from the run, so it changes with the settings', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await chooseFromMenu(page, 'Lessons', 'Free a reserve and retry');
  await expect(page).toHaveURL(/#lesson=free-a-reserve$/);
  await page.getByRole('button', { name: /then it succeeds/ }).click();
  await button(page, 'Reveal the answer').click();
  await expect(region(page, 'Guide')).toContainText('Right. On GCC 12, the answer is C.');
  await page.getByRole('combobox', { name: 'Heap size' }).selectOption({ label: 'Heap 8 GB' });
  await expect(region(page, 'Guide')).toContainText('none of these happens');
});

test('pasting another program drops the lesson, and undoing brings it back', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await pasteProgram(page, printing('mine'));
  await expect(region(page, 'Guide')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(region(page, 'Guide')).toContainText('In what order');
});

test('a compile error that answers the question waits for the reveal, and a slip in typing does not', async ({
  page,
}) => {
  const compiler = page.getByRole('combobox', { name: 'Compiler' });
  await openLesson(page, 'specifications-in-cpp17');
  await compiler.selectOption('gcc');
  await page.getByRole('button', { name: /It does not compile/ }).click();
  await expect(narration(page)).toHaveText('The program is about to be compiled and run.');
  await expect(monacoLines(page)).toBeVisible();
  await expect(region(page, 'Console')).not.toContainText('error');
  await expect(page.locator('.squiggly-error, .mark-error')).toHaveCount(0);
  await button(page, 'Watch it run').click();
  await expect(region(page, 'Guide')).toContainText('Right. On GCC 12');
  await expect(region(page, 'Console')).toContainText('error:');

  await openLesson(page, 'unwinding');
  await monacoLines(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('mystery x;');
  await expect(region(page, 'Console')).toContainText(/error:.*mystery/);
});
