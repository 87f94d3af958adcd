import { expect, type Page } from '@playwright/test';
import { encodeLink } from '../../src/scenario/link';
import type { Scenario } from '../../src/scenario/schema';

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const timeline = (page: Page) => page.getByRole('slider', { name: 'Timeline' });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Waits until what is shown is the run of the program in the editor. */
export const settled = (page: Page) => expect(page.locator('.app')).toHaveAttribute('data-status', 'ready');

export async function openScenario(page: Page, scenario: Partial<Scenario> & { source: string }, query = '') {
  await page.goto('about:blank');
  await page.goto(`./${query}${encodeLink({ compiler: 'gcc', ...scenario })}`);
  await settled(page);
}

export async function openLesson(page: Page, slug: string) {
  await page.goto(`./#lesson=${slug}`);
  await settled(page);
}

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
