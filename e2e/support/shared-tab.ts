// A new browser profile with the site loaded costs ten times what following a link inside the site does, so tests take
// turns in one tab. One that needs a first visit, or a profile with other options, uses Playwright's own `test`.
import { test as base, type Page } from '@playwright/test';

/** Clears what the site stored. True when the page itself remembers something that opening a program does not reset. */
function forgetVisit(): boolean {
  const hasPreferences = localStorage.getItem('unwind.preferences') !== null;
  localStorage.clear();
  (document.activeElement as HTMLElement | null)?.blur();
  const isUsual =
    document.querySelector('button[aria-label=Lessons]') !== null &&
    document.querySelector<HTMLSelectElement>('select[aria-label=Speed]')?.value === '1' &&
    document.querySelector('[role=menu], aside') === null;
  return hasPreferences || !isUsual;
}

export const test = base.extend<object, { tab: Page }>({
  tab: [
    async ({ browser }, use, { project }) => {
      const { baseURL, permissions, serviceWorkers } = project.use;
      const context = await browser.newContext({ baseURL, permissions, serviceWorkers });
      await use(await context.newPage());
      await context.close();
    },
    { scope: 'worker' },
  ],
  context: ({ tab }, use) => use(tab.context()),
  page: async ({ tab, viewport, reducedMotion }, use) => {
    await tab.setViewportSize(viewport!);
    await tab.emulateMedia({ reducedMotion, colorScheme: 'light', contrast: 'no-preference' });
    await use(tab);
    for (const other of tab.context().pages()) if (other !== tab) await other.close();
    if (tab.url() === 'about:blank') return;
    await tab.mouse.move(0, 0);
    if (await tab.evaluate(forgetVisit)) await tab.goto('about:blank');
  },
});
