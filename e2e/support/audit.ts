import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Checks `part` of the page against WCAG 2.2 AA. `view` names it in a failure. */
export async function audit(page: Page, view: string, part = 'html') {
  // The builder would otherwise compile all of axe again for each audit.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .include(part)
    .options({ runOnly: WCAG_22_AA, resultTypes: ['violations'] })
    .analyze();
  const problems = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect.soft(problems, view).toEqual([]);
}
