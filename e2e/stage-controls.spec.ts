import { expect } from '@playwright/test';
import * as programs from './support/moments.js';
import { button, monacoLines, openScenario, region, settled, timeline } from './support/page';
import { test } from './support/shared-tab';
import { boxOf, group, item, narration, press, stack, stepUntil } from './support/stage';

const CALLS = `int twice(int n) {
  int result = n * 2;
  return result;
}
int main() {
  int a = twice(1);
  int b = twice(a);
  return b;
}
`;

test('steps over, into and out of a call', async ({ page }) => {
  await openScenario(page, { source: CALLS });
  await stepUntil(page, 'main() is about to run line 6');
  await press(page, 'Step over');
  await expect(narration(page)).toHaveText('main() is about to run line 7.');
  await press(page, 'Next statement');
  await expect(narration(page)).toHaveText('twice() is about to run line 2.');
  await expect(item(stack(page), 'int n: alive')).toContainText('2');
  await press(page, 'Step out');
  await expect(item(stack(page), 'twice()')).toHaveCount(0);
  await expect(item(stack(page), 'main()')).toBeVisible();
});

test('runs to a breakpoint each time its line is reached', async ({ page }) => {
  await openScenario(page, { source: CALLS });
  await expect(button(page, 'Run to breakpoint')).toBeDisabled();
  const line = await boxOf(monacoLines(page).getByText('result', { exact: false }).last());
  await page.mouse.click((await boxOf(page.locator('.monaco-editor .glyph-margin'))).left + 8, line.middle);
  for (const result of ['2', '4']) {
    await press(page, 'Run to breakpoint');
    await expect(narration(page)).toHaveText('twice() is about to run line 3.');
    await expect(item(stack(page), 'int result: alive')).toContainText(result);
  }
});

test('markers and key events lead to the throw and the catch', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  await button(page, /^Go to catch, /).click();
  await expect(narration(page)).toContainText('catches the std::runtime_error');
  await button(page, /^Go to throw, /).click();
  await expect(narration(page)).toContainText('save() throws');
  await press(page, 'Next key event');
  await expect(narration(page)).toContainText('save() has no try block');
  await press(page, 'Previous key event');
  await expect(narration(page)).toContainText('save() throws');
});

test('plays to the end at the chosen speed', async ({ page }) => {
  await openScenario(page, { source: CALLS });
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await button(page, 'Play').click();
  await expect(group(stack(page), 'Ending')).toHaveText('Exited with status 4');
  await expect(timeline(page)).toHaveValue((await timeline(page).getAttribute('max'))!);
});

test('the exception moves between steps, unless motion is reduced', async ({ page }) => {
  for (const reducedMotion of ['no-preference', 'reduce'] as const) {
    await page.emulateMedia({ reducedMotion });
    await openScenario(page, { source: programs.UNWINDING });
    await stepUntil(page, 'File file is destroyed');
    await group(stack(page), /^Exception /).evaluate((card) => {
      card.addEventListener('transitionrun', () => card.setAttribute('data-moved', ''));
    });
    await stepUntil(page, 'catches');
    await expect(stack(page).locator('[data-moved]')).toHaveCount(reducedMotion === 'reduce' ? 0 : 1);
  }
});

test('hovering an object marks its line', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  await stepUntil(page, 'save() throws');
  const mark = page.locator('.monaco-editor .view-overlays [class*="hover"]');
  await expect(monacoLines(page)).toBeVisible();
  await expect(mark).toHaveCount(0);
  await item(stack(page), 'File file: alive').hover();
  const line = await boxOf(monacoLines(page).locator('.view-line', { hasText: /File\sfile;/ }));
  expect((await boxOf(mark)).middle).toBeCloseTo(line.middle, 0);
});

test('the arrow keys walk through a panel and mark each item’s line', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  await stepUntil(page, 'save() throws');
  await expect(monacoLines(page)).toBeVisible();
  await group(stack(page), 'Frames and objects').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(item(stack(page), 'File file: alive')).toBeFocused();
  const mark = page.locator('.monaco-editor .view-overlays [class*="hover"]');
  const line = await boxOf(monacoLines(page).locator('.view-line', { hasText: /File\sfile;/ }));
  await expect.poll(async () => (await boxOf(mark)).middle).toBeCloseTo(line.middle, 0);
  await page.keyboard.press('Tab');
  await expect(mark).toHaveCount(0);
});

test('a long type in the heap is shown whole', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const source =
    'template <class, class> struct AssociativeTable {}; int main() { new AssociativeTable<unsigned long, const char*>; }';
  await openScenario(page, { source });
  await stepUntil(page, 'main() returns');
  const type = item(region(page, 'Heap'), /^Block #1/).locator('code[title]');
  await expect(type).toContainText('const char*>');
  expect(await type.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});

test('clicking an allocation makes it fail, and that can be undone', async ({ page }) => {
  await openScenario(page, { source: programs.RAW_PAIR });
  await stepUntil(page, 'Block #2 is allocated');
  await button(page, 'Make allocation 2 fail').click();
  await expect(narration(page)).toContainText('is made to fail');
  await press(page, 'Last step');
  await expect(item(region(page, 'Heap'), 'Block #1, int: leaked')).toBeVisible();
  await button(page, 'Let it succeed').click();
  await settled(page);
  await expect(region(page, 'Heap')).toContainText('No blocks are allocated');
});

test('a step that depends on the compiler shows what the others do, with evidence', async ({ page }) => {
  await openScenario(page, { source: programs.UNCAUGHT });
  await stepUntil(page, 'Nothing catches');
  await button(page, /^Compilers differ/).click();
  const rules = page.getByRole('dialog', { name: 'An exception that nothing catches' });
  await expect(
    rules.getByRole('table', { name: 'without unwinding' }).getByRole('row', { name: /^GCC 12/ }),
  ).toContainText('measured');
  await expect(rules.getByRole('table', { name: 'unwinds the stack' })).toContainText('Borland');
});

test('4 bytes stay readable beside 800 MB, and placement new is drawn inside its host', async ({ page }) => {
  const source = `#include <new>
struct Point { int x; ~Point() {} };
int main() {
  char* big = new char[800000000];
  int* small = new int(5);
  alignas(Point) char buffer[sizeof(Point)];
  Point* point = new (buffer) Point{3};
  point->~Point();
  delete small;
  delete[] big;
}`;
  await openScenario(page, { source, heap: 2e9 });
  await stepUntil(page, 'about to run line 8');
  const map = region(page, 'Heap').getByRole('img', { name: /^Map of the heap/ });
  await expect
    .poll(async () => (await boxOf(map.getByTitle('#1: '))).width / (await boxOf(map)).width)
    .toBeCloseTo(0.4, 1);
  expect((await boxOf(map.getByTitle('#2: ').last())).width).toBeGreaterThan(20);
  await expect(item(item(stack(page), /buffer: alive$/), /^Point.*: alive$/)).toBeVisible();
});

test('deep recursion and thousands of blocks fold', async ({ page }) => {
  const source = `void dive(int n) { int* p = new int(n); if (n == 3000) throw n; dive(n + 1); delete p; }
int main() { dive(1); }`;
  await openScenario(page, { source, step: 1e9 });
  await expect(stack(page)).toContainText(/2,9\d\d more frames/);
  await expect(region(page, 'Heap')).toContainText('and 2,988 more blocks');
  expect(await item(stack(page), 'dive()').count()).toBeLessThan(50);
});

test('program input is read, and told apart from output', async ({ page }) => {
  await openScenario(page, {
    source: '#include <iostream>\nint main() { int n = 0; std::cin >> n; std::cout << n * 2 << "\\n"; }',
  });
  await button(page, 'Input').click();
  await page.getByRole('textbox', { name: 'Program input' }).fill('21\n');
  await settled(page);
  await timeline(page).press('End');
  await expect(region(page, 'Console').locator('[data-stream="stdin"]')).toHaveText('21');
  await expect(region(page, 'Console').locator('[data-stream="stdout"]')).toHaveText('42');
});
