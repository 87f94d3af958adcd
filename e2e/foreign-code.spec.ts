import { expect, type Page } from '@playwright/test';
import { button, chooseFromMenu, openLesson, openScenario, pasteProgram, region, settled } from './support/page';
import { printing } from './support/programs';
import { test } from './support/shared-tab';

async function openFile(page: Page, name: string, buffer: Buffer) {
  const choosing = page.waitForEvent('filechooser');
  await chooseFromMenu(page, 'File', 'Open a file');
  await (await choosing).setFiles({ name, mimeType: 'text/plain', buffer });
}

test('a file runs the same in any encoding, and a binary one is refused', async ({ page }) => {
  const source = printing('größe');
  const files = {
    'bom.cpp': Buffer.from(`\uFEFF${source}`),
    'utf16-crlf.cpp': Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'windows-1252-cr.cpp': Buffer.from(source.replaceAll('\n', '\r'), 'latin1'),
  };
  await openLesson(page, 'unwinding');
  for (const [name, bytes] of Object.entries(files)) {
    await openFile(page, name, bytes);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await settled(page);
    await button(page, 'Last step').click();
    await expect(region(page, 'Console')).toContainText('größe');
  }
  await openFile(page, 'main.exe', Buffer.from('MZ\x01\x02\0\0\0\0\x03\x04\x05\x06\x07\x08\x09\x0a'));
  await expect(page.getByRole('complementary')).toContainText('main.exe cannot be opened');
  await expect(region(page, 'Editor')).toContainText('größe');
});

test('code pasted from a web page is diagnosed, and repaired in one click', async ({ page }) => {
  const damaged = printing('repaired')
    .replace('"repaired"', '“repaired”')
    .replaceAll('    ', '\u00a0'.repeat(4))
    .trimEnd()
    .split('\n')
    .map((line, index) => ` ${index + 1} ${line}`)
    .join('\n');
  await openLesson(page, 'unwinding');
  await pasteProgram(page, damaged);
  const advice = region(page, 'Editor')
    .getByRole('alert')
    .filter({ has: button(page, 'Repair') });
  await expect(advice).toContainText('line numbers were copied');
  await button(page, 'Repair').click();
  await expect(region(page, 'Console')).toContainText(/repaired.*exit status 0/s);
  await expect(region(page, 'Editor')).toContainText('puts("repaired")');
});

test('Windows habits work on Visual C++, and are explained on GCC', async ({ page }) => {
  const source = `#include "stdafx.h"
#include <cstdlib>
int _tmain(int argc, _TCHAR* argv[]) {
    system("pause");
    return 0;
}`;
  await openScenario(page, { source, compiler: 'vs2013', step: 999 });
  await expect(region(page, 'Console')).toContainText('Press any key to continue');
  await page.getByRole('combobox', { name: 'Compiler' }).selectOption('gcc');
  await expect(region(page, 'Console')).toContainText(/stdafx.h.*Visual/s);
});
