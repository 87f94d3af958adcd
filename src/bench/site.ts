// The built site on loopback, in headless Chromium.
import { type Browser, chromium } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CHROMIUM_FLAGS, findChromium } from '../../.scripts/browsers.js';
import type { Row } from './measure';

export const SITE = process.env.UNWIND_WEB_DIR ?? 'dist/web';

/** `what` names the rows when there is no browser to measure them in. */
export async function inBrowser(
  what: string,
  measure: (browser: Browser, url: string) => Promise<Row[]>,
): Promise<Row[]> {
  const executablePath = findChromium();
  if (!executablePath) return [{ what, figure: 'not measured: it needs Chromium' }];
  const server = createServer(sirv(SITE));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  try {
    return await measure(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}
