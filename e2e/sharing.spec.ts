import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { decodeLink, encodeLink } from '../src/scenario/link';
import type { Scenario } from '../src/scenario/schema';
import { alertOf, button, chooseFromMenu, openScenario, pasteProgram, region, settled, timeline } from './support/page';
import { printing, TWO_ALLOCATIONS, VIOLATION } from './support/programs';
import { test } from './support/shared-tab';
import { stepUntil } from './support/stage';
import { startStaticHost } from './support/static-host';

test('a link reopens at the same step, with the title, notes and question that were given', async ({
  page,
  context,
}) => {
  await openScenario(page, { source: printing('draft'), std: 'c++14' });
  const address = page.url();
  await pasteProgram(page, VIOLATION);
  await chooseFromMenu(page, 'File', 'Title, notes and question');
  await page.getByLabel('Title', { exact: true }).fill('Lecture 7');
  await page.getByRole('textbox', { name: 'Notes' }).fill('Look at line 3.');
  await page.getByLabel('Ask for a prediction').selectOption('How does it end?');
  await button(page, 'Done').click();
  await timeline(page).fill('4');
  expect(page.url()).toBe(address);

  await button(page, 'Share').click();
  await button(page, 'Copy').first().click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(page.url()).toBe(link);

  const student = await context.newPage();
  await student.goto(link);
  await expect(timeline(student)).toHaveValue('4');
  await expect(region(student, 'Call stack')).toContainText('parse');
  await expect(student).toHaveTitle('Lecture 7 · Unwind');
  await expect(region(student, 'Guide')).toContainText('Look at line 3.');
  await student.getByRole('button', { name: 'It aborts' }).click();
  await button(student, 'Reveal the answer').click();
  await expect(region(student, 'Guide')).toContainText('Right.');
});

test('a note written on a step can be changed, travels in the link, and is removed once it has no step', async ({
  page,
}) => {
  const [note, guide] = [page.getByRole('textbox', { name: 'Note', exact: true }), region(page, 'Guide')];
  await openScenario(page, { source: VIOLATION, compiler: 'vs2013' });
  await stepUntil(page, 'catches');
  await chooseFromMenu(page, 'File', 'Note on this step');
  await note.fill('Not on GCC');
  await button(page, 'Done').click();
  await expect(guide).toHaveText('Not on GCC');
  await page.keyboard.press('a');
  await expect(note).toHaveValue('Not on GCC');
  await note.fill('Only here');
  await button(page, 'Done').click();

  await page.keyboard.press('Home');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  const { scenario } = decodeLink(new URL(page.url()).hash) as { scenario: Scenario };
  expect(scenario.stepNotes).toMatchObject([{ on: 'catch', text: 'Only here' }]);
  await openScenario(page, scenario);
  await button(page, 'Next note').click();
  await expect(guide).toHaveText('Only here');

  await openScenario(page, { ...scenario, compiler: 'gcc', std: 'c++14' });
  await page.keyboard.press('a');
  await button(page, 'Remove “Only here”').click();
  await button(page, 'Done').click();
  await expect(guide).toHaveCount(0);
});

test('a link keeps the view', async ({ page }) => {
  await openScenario(page, { source: TWO_ALLOCATIONS });
  await button(page, 'Sweep').click();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('in Sweep');
  await page.reload();
  await expect(region(page, 'Sweep')).toContainText(/leak/i);
});

test('text from a link is never markup', async ({ page }) => {
  const markup = '<img src=x class=planted><b class=planted>`bold`</b>';
  const question = { prompt: markup, explanation: markup, choices: [{ text: markup, when: { exitCode: 0 } }] };
  await openScenario(page, { source: printing(markup), title: markup, notes: markup, question });
  await button(page, 'Reveal the answer').click();
  for (const part of [page.getByRole('heading', { level: 1 }), region(page, 'Guide'), region(page, 'Console')]) {
    await expect(part).toContainText(markup);
  }
  await expect(page.locator('.planted')).toHaveCount(0);
});

test('the snippet gives the bare player, which opens in full at its step', async ({ page, context }) => {
  await openScenario(page, { source: printing('framed'), title: 'In a frame' });
  await button(page, 'Share').click();
  const snippet = await page.getByRole('textbox', { name: 'Player for a web page' }).inputValue();

  const host = await startStaticHost();
  await page.goto(`${host.url}manifest.webmanifest`);
  await page.setContent(snippet);
  const player = page.frameLocator('iframe');
  await expect(player.getByRole('region', { name: 'Call stack' })).toBeVisible();
  await expect(player.getByRole('button', { name: 'Lessons' })).toHaveCount(0);
  await player.getByRole('button', { name: 'Step forward' }).click();

  const opening = context.waitForEvent('page');
  await player.getByRole('link', { name: 'Open in Unwind' }).click();
  const full = await opening;
  await expect(button(full, 'Lessons')).toBeVisible();
  await expect(timeline(full)).toHaveValue('1');
  host.stop();
});

test('a link that cannot be opened says why, and shows no other program', async ({ page }) => {
  const packed = (text: string) => `#v1=${deflateRawSync(text).toString('base64url')}`;
  const reasons = {
    [encodeLink({ source: VIOLATION, compiler: 'gcc' }).slice(0, -30)]: 'cut short',
    [packed('{"source":"","compiler":"icc"}')]: 'unknown compiler "icc"',
    [packed(' '.repeat(20_000_000))]: 'limit of 1 MB',
    '#v9=AAAA': 'newer version',
    '#lesson=nothing': 'no lesson called “nothing”',
  };
  for (const [link, reason] of Object.entries(reasons)) {
    await page.goto(`./${link}`);
    await expect(alertOf(page)).toContainText(reason);
    await expect(region(page, 'Editor')).toHaveCount(0);
  }
  await button(page, 'Go to the playground').click();
  await settled(page);
});

test('the program before a refused link leaves no dialog, title or key behind', async ({ page }) => {
  await openScenario(page, { source: printing('earlier'), title: 'Earlier' });
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toBeVisible();

  await page.goto('./#v9=AAAA');
  await expect(alertOf(page)).toContainText('newer version');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page).toHaveTitle('Unwind');
  for (const key of ['L', 'Q', 'A']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await page.goBack();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Earlier');
  await settled(page);
});

test('the program can be downloaded, with the command line of the real compiler', async ({ page }) => {
  await openScenario(page, { source: VIOLATION, compiler: 'clang', std: 'c++11' });
  await chooseFromMenu(page, 'File', 'real compiler');
  await expect(page.getByLabel('Build')).toHaveValue(/^clang\+\+ .*-std=c\+\+11/);
  const downloading = page.waitForEvent('download');
  await button(page, 'Download main.cpp').click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('main.cpp');
  expect(readFileSync(await download.path(), 'utf8')).toBe(VIOLATION);
});
