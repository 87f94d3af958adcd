import { expect, type Locator, type Page } from '@playwright/test';
import { button, region, timeline } from './page';

export const stack = (page: Page) => region(page, 'Call stack');
export const narration = (page: Page) => page.getByRole('status', { name: 'Narration' });
export const item = (within: Locator, name: string | RegExp) => within.getByRole('listitem', { name, exact: true });
export const group = (within: Locator, name: string | RegExp) => within.getByRole('group', { name, exact: true });
export const probe = (page: Page) => stack(page).getByRole('img', { name: /^Search: / });

/** The step whose picture is on the stage. The slider moves before the picture arrives. */
async function shownStep(page: Page) {
  const step = await timeline(page).inputValue();
  await expect(page.getByRole('main')).toHaveAttribute('data-step', step);
  return Number(step);
}

export async function press(page: Page, control: string) {
  const before = await timeline(page).inputValue();
  await button(page, control).click();
  await expect(timeline(page)).not.toHaveValue(before);
  return shownStep(page);
}

export async function seek(page: Page, step: number) {
  await timeline(page).fill(String(step));
  await shownStep(page);
}

/** Goes forward one step at a time until the narration says this. It runs in the page, to save a round trip a step. */
export async function stepUntil(page: Page, sentence: string) {
  await shownStep(page);
  return narration(page).evaluate(async (status, wanted) => {
    const main = status.closest('main')!;
    const forward = main.querySelector<HTMLElement>('button[aria-label="Step forward"]')!;
    const told: string[] = [];
    for (;;) {
      told.push(status.textContent.replaceAll('\u00a0', ' '));
      if (told.at(-1)!.includes(wanted)) return Number(main.dataset.step);
      if (forward.ariaDisabled === 'true') throw new Error(`No step says "${wanted}":\n${told.join('\n')}`);
      await new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(main, { attributeFilter: ['data-step'] });
        forward.click();
      });
    }
  }, sentence);
}

const describePanels = (page: Page) =>
  Promise.all(['Call stack', 'Handlers', 'Heap', 'Console'].map((name) => region(page, name).ariaSnapshot()));

/** `at` is words of the step's narration. Without it, the step is the last. */
export type Beat = { at?: string; shows: () => Promise<void> };

/** Checks each beat going forwards, and again after stepping back to it, when every panel must be as it was. */
export async function playBothWays(page: Page, beats: Beat[]) {
  const last = Number(await timeline(page).getAttribute('max'));
  const seen = [];
  for (const { at, shows } of beats) {
    if (at === undefined) await seek(page, last);
    const step = at === undefined ? last : await stepUntil(page, at);
    await shows();
    seen.push({ step, shows, panels: await describePanels(page) });
  }
  for (const { step, shows, panels } of seen.toReversed()) {
    await seek(page, step === last ? 0 : step + 1);
    await press(page, step === last ? 'Last step' : 'Step back');
    await shows();
    await expect.poll(() => describePanels(page)).toEqual(panels);
  }
}

/** It asks again if the element is being replaced, as the editor's lines are when they are coloured. */
export async function boxOf(locator: Locator) {
  let box = await locator.boundingBox();
  await expect.poll(async () => (box ??= await locator.boundingBox())).not.toBeNull();
  const { x, y, width, height } = box!;
  return { left: x, right: x + width, top: y, bottom: y + height, middle: y + height / 2, width };
}
