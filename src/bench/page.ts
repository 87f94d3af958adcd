// The built site in Chromium: what it loads before it paints, and how long it keeps the main thread while playing.
import type { Browser, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { atMost, type Row } from './measure';
import { inBrowser, SITE } from './site';

const PLAYED = ['unwinding', 'free-a-reserve', 'set-unexpected'];

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and of those the ones in which the thread was running. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

const ready = (page: Page): Promise<void> => page.locator('.app[data-status=ready]').waitFor();
const button = (page: Page, name: string): ReturnType<Page['locator']> =>
  page.getByRole('button', { name, exact: true });

/** Scripts that the document does not name are held back, so whatever happens has happened without them. */
async function firstLoadRows(page: Page, url: string): Promise<Row[]> {
  const scripts = [...readFileSync(join(SITE, 'index.html'), 'utf8').matchAll(/"\.\/([^"]+\.js)"/g)].map(
    ([, path]) => path,
  );
  const kilobytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(SITE, path))).length, 0) / 1000;
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\.js$/, async (route) => {
    const path = new URL(route.request().url()).pathname.slice(1);
    if (path.includes('Monaco')) return;
    if (!scripts.includes(path)) await released;
    await route.continue();
  });
  await page.goto(`${url}#lesson=${PLAYED[0]}`, { waitUntil: 'commit' });
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
  release();
  await ready(page);
  await button(page, 'Step forward').click();
  await page.waitForFunction(() => document.querySelector<HTMLInputElement>('input[type=range]')?.value === '1');
  const isEarly = (await page.locator('.monaco-editor').count()) === 0;
  return [
    {
      what: 'Gzipped script before the first paint',
      figure: `${kilobytes.toFixed(0)} kB`,
      target: atMost(kilobytes, 200, ' kB'),
    },
    {
      what: 'A link steps before Monaco arrives',
      figure: isEarly ? 'yes' : 'no',
      target: { text: 'yes', holds: isEarly },
    },
  ];
}

async function mainThreadTasks(browser: Browser, page: Page, address: string): Promise<TraceEvent[]> {
  await page.goto('about:blank');
  await page.goto(address);
  await ready(page);
  await page.locator('.monaco-editor .view-line').first().waitFor();
  await page.waitForTimeout(1500);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.keyboard.press('Space');
  // The test library's own queries are tasks too, so the page is asked something cheap, and seldom.
  const hasEnded = (): boolean => {
    const timeline = document.querySelector<HTMLInputElement>('input[type=range]');
    return timeline?.value === timeline?.max;
  };
  await page.waitForFunction(hasEnded, undefined, { polling: 500, timeout: 180_000 });
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}:${tid}`;
  const mainThreads = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  return traceEvents.filter((event) => event.name === 'RunTask' && mainThreads.has(threadOf(event)));
}

async function playingRow(browser: Browser, page: Page, url: string, slug: string): Promise<Row> {
  const tasks = await mainThreadTasks(browser, page, `${url}#lesson=${slug}`);
  if (tasks.length === 0) throw new Error('The trace holds no tasks');
  const [longest, busiest] = (['dur', 'tdur'] as const).map(
    (clock) => tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000,
  );
  return {
    what: `Longest main-thread task, playing ${slug}`,
    figure: `${longest.toFixed(0)} ms (processor ${busiest.toFixed(0)} ms)`,
    target: atMost(longest, 50, ' ms'),
  };
}

export const pageRows = (): Promise<Row[]> =>
  inBrowser('The page', async (browser, url) => {
    const open = (): Promise<Page> =>
      browser.newPage({ serviceWorkers: 'block', viewport: { width: 1440, height: 900 } });
    const [first, player] = [await open(), await open()];
    const rows = await firstLoadRows(first, url);
    await first.close();
    for (const slug of PLAYED) rows.push(await playingRow(browser, player, url, slug));
    return rows;
  });
