// Jumping about in runs of a million steps, in the site's own worker.
import type { Browser } from '@playwright/test';
import type * as Comlink from 'comlink';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Api } from '../worker/api';
import { atMost, percentile, type Row } from './measure';
import { inBrowser, SITE } from './site';
import { Random } from '../tooling/random';

const SEEKS = 200;
const PROGRAMS = import.meta.glob<string>('./long-runs/*.cpp', { query: '?raw', import: 'default', eager: true });

interface Job {
  script: string;
  source: string;
  /** Where to seek, in millionths of the run. */
  places: number[];
}

/** Runs in the page. Each time is from asking the worker until its snapshot has arrived. */
async function timeSeeks({ script, source, places }: Job): Promise<{ steps: number; times: number[] }> {
  const { wrap } = (globalThis as unknown as { Comlink: typeof Comlink }).Comlink;
  const worker = wrap<Api>(new Worker(script, { type: 'module' }));
  const run = { id: 0, request: { source, compiler: 'gcc' as const } };
  const { steps } = (await worker.record(run)).result;
  const times: number[] = [];
  for (const place of places) {
    const start = performance.now();
    await worker.snapshotAt(run, (place * steps) / 1e6);
    times.push(performance.now() - start);
  }
  return { steps, times };
}

/** The sum of the most that each page's process has held so far. Only Linux tells. */
async function peakMegabytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const peakOf = (file: string): number => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]) * 1024;
  return files.filter((file) => existsSync(file)).reduce((sum, file) => sum + peakOf(file), 0) / 1e6;
}

async function rowsFor(name: string, source: string, browser: Browser, url: string): Promise<Row[]> {
  const page = await browser.newPage();
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(url);
  await page.addScriptTag({ path: 'node_modules/comlink/dist/umd/comlink.js' });
  const script = `assets/${readdirSync(join(SITE, 'assets')).find((file) => file.startsWith('worker-'))}`;
  const random = new Random(1);
  const places = Array.from({ length: SEEKS }, () => random.between(0, 1e6));

  const empty = await peakMegabytes(browser);
  const { steps, times } = await page.evaluate(timeSeeks, { script, source, places });
  const megabytes = (await peakMegabytes(browser)) - empty;
  if (steps < 1e6) throw new Error(`${name} has only ${steps} steps`);
  const time = percentile(times, 0.95);
  return [
    {
      what: `${name}: seek among ${steps.toLocaleString('en')} steps, 95th percentile`,
      figure: `${time.toFixed(0)} ms`,
      target: atMost(time, 50, ' ms'),
    },
    empty > 0
      ? {
          what: `${name}: the worker's peak memory`,
          figure: `${megabytes.toFixed(0)} MB`,
          target: atMost(megabytes, 300, ' MB'),
        }
      : { what: `${name}: the worker's peak memory`, figure: 'not measured: it needs Linux' },
  ];
}

export async function seekingRows(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [path, source] of Object.entries(PROGRAMS)) {
    const name = basename(path, '.cpp');
    rows.push(...(await inBrowser(name, (browser, url) => rowsFor(name, source, browser, url))));
  }
  return rows;
}
