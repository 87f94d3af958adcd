import { expect, type Page } from '@playwright/test';
import * as programs from './support/moments.js';
import { button, openScenario, region, timeline } from './support/page';
import { test } from './support/shared-tab';
import { group, item, narration, press } from './support/stage';

const sweepRows = (page: Page) => region(page, 'Sweep').locator('tbody tr');

test('a sweep finds the one leak of two raw allocations, and its row opens that run', async ({ page }) => {
  await openScenario(page, { source: programs.RAW_PAIR, view: 'sweep' });
  await expect(region(page, 'Sweep').getByRole('status')).toHaveText('Done: 2 runs');
  await expect(sweepRows(page)).toHaveText([/#1.*handled/, /#2.*leaked/]);
  await sweepRows(page).last().getByRole('button').click();
  await expect(narration(page)).toContainText('is made to fail');
  await press(page, 'Last step');
  await expect(item(region(page, 'Heap'), /: leaked$/)).toHaveAccessibleName('Block #1, int: leaked');
});

test('a sweep finds no leak once the members are unique_ptr', async ({ page }) => {
  await openScenario(page, { source: programs.OWNING_PAIR, view: 'sweep' });
  await expect(region(page, 'Sweep').getByRole('status')).toHaveText('Done: 2 runs');
  await expect(sweepRows(page)).toHaveText([/#1.*handled/, /#2.*handled/]);
});

test('a long sweep shows progress and can be cancelled', async ({ page }) => {
  const source = 'int main() { for (int i = 0; i < 20000; ++i) delete new int; }';
  await openScenario(page, { source, view: 'sweep' });
  const status = region(page, 'Sweep').getByRole('status');
  await expect(status).toHaveText(/^[\d,]+ of 20,000$/);
  await expect(page.getByRole('progressbar', { name: 'Sweep progress' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(status).toHaveText(/^Cancelled after [\d,]+ of 20,000$/);
  await expect(sweepRows(page).first()).toContainText('terminated');
});

test('a sweep with no rows says why', async ({ page }) => {
  await openScenario(page, { source: 'int main() {}', view: 'sweep' });
  await expect(region(page, 'Sweep')).toContainText('allocates nothing');
  await openScenario(page, { source: 'int main() { oops; }', view: 'sweep' });
  await expect(region(page, 'Sweep')).toContainText('Does not compile. Line 1');
});

test('Compare groups compilers that agree, and marks the lines that differ', async ({ page }) => {
  await openScenario(page, { source: programs.UNCAUGHT, view: 'compare', compare: ['gcc', 'clang', 'bcc'] });
  const compare = region(page, 'Compare');
  await expect(item(compare, 'Group A')).toContainText(/GCC 12.*Clang 19/);
  await expect(item(compare, 'Group B')).toContainText('Borland');
  await expect(item(compare, 'Group B').getByRole('insertion')).toContainText(['~inner', '~outer']);
  await compare.getByRole('checkbox', { name: 'Borland' }).uncheck();
  await expect(compare.getByRole('status')).toHaveText('All 2 compilers agree');
});

test('Compare goes to where two runs part, names the rule, and plays them side by side', async ({ page }) => {
  await openScenario(page, {
    source: programs.SPECIFICATION,
    std: 'c++14',
    view: 'compare',
    compare: ['gcc', 'vs2013'],
  });
  await expect(group(region(page, 'Compare'), 'Where they part')).toContainText(
    /exceptions\.dynamicSpecifications.*measured/,
  );
  const [left, right] = [region(page, 'Call stack A'), region(page, 'Call stack B')];
  await button(page, 'Go to where they part').click();
  await expect(group(left, 'Barrier throw(int): blocked')).toBeVisible();
  await expect(group(right, 'Barrier throw(int): ignored')).toBeVisible();

  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await button(page, 'Play').click();
  await expect(group(left, 'Ending')).toContainText('Aborted');
  await expect(group(right, 'Ending')).toContainText('Exited with status 0');

  await button(page, 'Go to where they part').click();
  await expect(group(right, 'Barrier throw(int): ignored')).toBeVisible();
  await button(page, /^Open the run on Visual C\+\+ 2013/).click();
  await expect(narration(page)).toContainText('ignores throw(int)');
  await expect(timeline(page)).toBeVisible();
});
