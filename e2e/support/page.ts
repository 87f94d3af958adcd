import { expect, type Page } from '@playwright/test';
import { encodeLink, lessonLink } from '../../src/scenario/link';
import type { Scenario } from '../../src/scenario/schema';

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const timeline = (page: Page) => page.getByRole('slider', { name: 'Timeline' });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Waits until what is shown is the run of the program in the editor. */
export const settled = (page: Page) => expect(page.locator('.app')).toHaveAttribute('data-status', 'ready');

/** Where the site is open already, it follows the link without loading again, as it does for a visitor. */
async function openLink(page: Page, fragment: string, query = '') {
  // A link to the address that is already shown would do nothing.
  if (page.url().endsWith(fragment)) await page.evaluate(() => history.replaceState(null, '', '#'));
  await page.goto(`./${query}${fragment}`);
  await settled(page);
}

export const openScenario = (page: Page, scenario: Partial<Scenario> & { source: string }, query = '') =>
  openLink(page, encodeLink({ compiler: 'gcc', ...scenario }), query);

export const openLesson = (page: Page, slug: string) => openLink(page, lessonLink(slug));

/** Answers the lesson's question, after which the timeline shows what lies ahead. */
export const predict = (page: Page) =>
  page.getByRole('group', { name: 'Question' }).getByRole('button').first().click();

export const monacoLines = (page: Page) => page.locator('.monaco-editor .view-lines');

/** Typing several lines would make Monaco add indents and braces. */
export async function pasteProgram(page: Page, source: string) {
  await page.bringToFront();
  await monacoLines(page).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
  await settled(page);
}

export async function chooseFromMenu(page: Page, menu: string, item: string | RegExp) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** The page's own alert. Monaco leaves two of its own in the document once it has loaded. */
export const alertOf = (page: Page) => page.getByRole('alert').and(page.locator(':not(.monaco-alert)'));
