import { expect, type Page, type Worker } from '@playwright/test';
import {
  button,
  monacoLines,
  openLesson,
  openScenario,
  pasteProgram,
  predict,
  region,
  settled,
  timeline,
} from './support/page';
import { printing, VIOLATION } from './support/programs';
import { test } from './support/shared-tab';

/** The worker of the main run. Monaco has one too, and so may Compare and Sweep. */
async function engineOf(page: Page) {
  const workers = page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name).catch(() => '')));
  return workers[names.findIndex((name) => name.startsWith('unwind-run'))];
}

const endWorker = (worker: Worker) =>
  Promise.all([worker.waitForEvent('close'), worker.evaluate(() => void setTimeout(() => self.close()))]);

test('a violated throw(int) aborts on GCC, and is caught on Visual C++ 2013', async ({ page }) => {
  await openLesson(page, 'unwinding');
  await pasteProgram(page, VIOLATION);
  await expect(region(page, 'Console')).toContainText(/main.cpp:3.*error/);

  await page.getByRole('combobox', { name: 'Standard' }).selectOption('c++14');
  await expect(region(page, 'Console')).toContainText("terminate called after throwing an instance of 'char'");
  await expect(region(page, 'Console')).toContainText('Aborted (core dumped)');

  await page.getByRole('combobox', { name: 'Compiler' }).selectOption('vs2013');
  await expect(region(page, 'Console')).toContainText('caught a char');
  await expect(page.getByRole('combobox', { name: 'Standard' })).toHaveValue('c++11');
});

test('a new handler frees a reserve and the retry succeeds, unless the heap is too small', async ({ page }) => {
  await openLesson(page, 'free-a-reserve');
  // The pins ahead would answer the question.
  await expect(button(page, /Go to failed allocation/)).toHaveCount(0);
  await predict(page);
  await page.getByRole('button', { name: /Go to failed allocation/ }).click();
  await expect(region(page, 'Heap')).toContainText('300 MB');
  await expect(region(page, 'Handlers')).toContainText('release_reserve');
  await page.keyboard.press('End');
  await expect(region(page, 'Console')).toContainText(/releasing the reserve\s+got the copy/);

  await page.getByRole('combobox', { name: 'Heap size' }).selectOption({ label: 'Heap 100 MB' });
  await expect(region(page, 'Console')).toContainText("instance of 'std::bad_alloc'");
});

test('stepping back restores every panel', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openLesson(page, 'free-a-reserve');
  const panels = page.getByRole('region', { name: /^(Console|Call stack|Handlers|Heap)$/ });
  const last = Number(await timeline(page).getAttribute('max'));
  const arrive = (step: number) => expect(page.locator('main')).toHaveAttribute('data-step', String(step));

  const pictures: string[][] = [];
  for (let step = 0; step <= last; step++) {
    await arrive(step);
    pictures.push(await panels.allTextContents());
    await page.keyboard.press('ArrowRight');
  }
  for (const panel of [0, 1, 2, 3]) expect(new Set(pictures.map((picture) => picture[panel])).size).toBeGreaterThan(1);

  for (let step = last - 1; step >= 0; step--) {
    await page.keyboard.press('ArrowLeft');
    await arrive(step);
    await expect.poll(() => panels.allTextContents(), `step ${step}`).toEqual(pictures[step]);
  }
});

test('a syntax error is marked on its line, and the mark goes when it is mended', async ({ page }) => {
  await openScenario(page, { source: 'int main() {\n    int a = 1;\n    int b = a + ;\n}\n' });
  await expect(region(page, 'Console')).toContainText('main.cpp:3:');
  const squiggle = await page.locator('.squiggly-error').boundingBox();
  const line = await monacoLines(page).locator('.view-line', { hasText: 'int b' }).boundingBox();
  expect(squiggle!.y).toBeCloseTo(line!.y, 0);

  await pasteProgram(page, printing('mended'));
  await expect(region(page, 'Console')).toContainText('mended');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('an endless loop is stopped with its trace kept, and the limit can be changed', async ({ page }) => {
  await openScenario(page, {
    source: '#include <cstdio>\nint main() {\n    puts("in");\n    for (;;) {}\n}\n',
    step: 1e9,
  });
  await expect(region(page, 'Call stack')).toContainText(/limit/i);
  await expect(region(page, 'Console')).toContainText('in');
  await timeline(page).fill('1000000');
  await expect(page.locator('main')).toHaveAttribute('data-step', '1000000');

  await page.keyboard.press('End');
  await button(page, 'Limits').click();
  await page.getByLabel('Most steps in a run').fill('lots');
  await button(page, 'Apply').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('must be a whole number');
  await page.getByLabel('Most steps in a run').fill('100');
  await button(page, 'Apply').click();
  await expect(timeline(page)).toHaveAttribute('max', /^(\d\d|100)$/);
});

test('an edit cancels the run under way, and an idle worker is kept', async ({ page }) => {
  await openScenario(page, { source: printing('cold') });
  const engine = await engineOf(page);
  await pasteProgram(page, printing('warm'));
  expect(page.workers()).toContain(engine);

  // Every real run ends at a limit, on a fast machine before the next edit. This worker spins instead of answering.
  await engine.evaluate(() => {
    self.postMessage = () => {
      console.log('stuck');
      for (;;);
    };
  });
  const stuck = engine.waitForEvent('console');
  await page.keyboard.type(' ');
  await stuck;
  await pasteProgram(page, printing('after'));
  await expect(region(page, 'Console')).toContainText('after');
  // Chromium gives a busy worker a moment before it ends it by force.
  await expect.poll(() => page.workers().includes(engine)).toBe(false);
});

test('when the worker dies, the run goes on from the same step', async ({ page }) => {
  await openScenario(page, { source: printing('alive'), step: 1 });
  await endWorker(await engineOf(page));
  await page.keyboard.press('End');
  await expect(region(page, 'Console')).toContainText('alive');
});

test('when the worker cannot be restarted, the page says so, keeps the draft and can try again', async ({ page }) => {
  await openScenario(page, { source: printing('before') });
  await expect(monacoLines(page)).toBeVisible();
  await page.route('**/assets/worker-*.js', (route) => route.abort());
  await endWorker(await engineOf(page));
  await monacoLines(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('int kept = std::puts("mended");');
  await expect(page.getByRole('complementary')).toContainText('The engine stopped unexpectedly');
  await expect(region(page, 'Editor')).toContainText('Saved in this browser');

  await page.unrouteAll();
  await button(page, 'Run again').click();
  await settled(page);
  await button(page, 'Last step').click();
  await expect(region(page, 'Console')).toContainText('mended');
});

test('playing stops at a breakpoint set in the gutter', async ({ page }) => {
  await openScenario(page, { source: 'int main() {\n    int a = 1;\n    int b = 2;\n    int c = 3;\n}\n' });
  const number = await page.locator('.line-numbers', { hasText: '3' }).boundingBox();
  await page.mouse.click(number!.x - 8, number!.y + 8);
  await expect(page.locator('.gutter-breakpoint')).toBeVisible();
  await button(page, 'Play').click();
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(button(page, 'Play')).toBeVisible();
  expect((await page.locator('.gutter-arrow').boundingBox())!.y).toBeCloseTo(number!.y, 0);
});

test('operator new is stepped through in its own source', async ({ page }) => {
  await openLesson(page, 'free-a-reserve');
  await predict(page);
  await page.getByRole('button', { name: /Go to failed allocation/ }).click();
  await expect(page.getByRole('group', { name: 'Library source' })).toContainText('operator new');
  await page.keyboard.press('End');
  await expect(page.getByRole('group', { name: 'Library source' })).toHaveCount(0);
});

test('the program reads what is typed as its input', async ({ page }) => {
  await openScenario(page, {
    source: '#include <iostream>\nint main() { int n = 0; std::cin >> n; std::cout << n * 3 << "!\\n"; }',
  });
  await button(page, 'Input').click();
  await page.getByLabel('Program input').fill('14');
  await settled(page);
  await expect(region(page, 'Console')).toContainText('42!');

  await button(page, 'Input').click();
  await openScenario(page, { source: printing('next'), stdin: 'given' });
  await expect(page.getByLabel('Program input')).toHaveValue('given');
});

test('keys type in the editor, and step once Escape has left it', async ({ page }) => {
  await openScenario(page, { source: printing('keys') });
  await monacoLines(page).click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowRight');
  await expect(timeline(page)).toHaveValue('1');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard' })).toContainText('Step over');
});
