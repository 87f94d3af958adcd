import { expect } from '@playwright/test';
import * as programs from './support/moments.js';
import { openScenario, region } from './support/page';
import { test } from './support/shared-tab';
import { boxOf, group, item, playBothWays, probe, stack } from './support/stage';

test.use({ reducedMotion: 'reduce', viewport: { width: 1280, height: 720 } });

test('throw: the exception appears with its type and value, outside every frame', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  const exception = group(stack(page), /^Exception /);
  await playBothWays(page, [
    { at: 'save() is about to run line 9', shows: () => expect(exception).toHaveCount(0) },
    {
      at: 'save() throws std::runtime_error',
      shows: async () => {
        await expect(exception).toHaveAccessibleName('Exception std::runtime_error: thrown');
        await expect(exception).toContainText('disk full');
        expect((await boxOf(exception)).left).toBeGreaterThan((await boxOf(item(stack(page), 'save()'))).right);
      },
    },
  ]);
});

test('search: a probe tests each handler, and nothing is destroyed yet', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  const pointsAt = async (name: string, reason: string) => {
    const handler = item(stack(page), name);
    await expect(handler).toContainText(reason);
    expect(Math.abs((await boxOf(probe(page))).bottom - (await boxOf(handler)).middle)).toBeLessThan(5);
    await expect(item(stack(page), /^(File|Lock) \w+: alive$/)).toHaveCount(3);
  };
  await playBothWays(page, [
    {
      at: 'commit() has no try block',
      shows: async () => {
        await expect(probe(page)).toHaveAccessibleName('Search: looking for a handler');
        await expect(item(stack(page), 'commit()')).toContainText('no handler');
        await expect(item(stack(page), /^catch .*: waiting$/)).toHaveCount(2);
      },
    },
    { at: 'does not match', shows: () => pointsAt('catch (int code): rejected', 'unrelated type') },
    { at: ' matches: ', shows: () => pointsAt('catch (std::exception& e): matched', 'public base') },
  ]);
});

test('unwind: objects die in reverse order, frames go, and the exception travels down', async ({ page }) => {
  await openScenario(page, { source: programs.UNWINDING });
  const exception = group(stack(page), 'Exception std::runtime_error: unwinding');
  const isBeside = async (frame: string) => {
    const [card, { top }] = [await boxOf(exception), await boxOf(item(stack(page), frame))];
    expect(top).toBeGreaterThan(card.top);
    expect(top).toBeLessThan(card.bottom);
  };
  await playBothWays(page, [
    {
      at: 'Lock lock is destroyed',
      shows: async () => {
        await expect(item(stack(page), 'Lock lock: being destroyed')).toBeVisible();
        await expect(item(stack(page), 'File file: alive')).toBeVisible();
        await isBeside('save()');
      },
    },
    {
      at: 'File file is destroyed',
      shows: async () => {
        await expect(item(stack(page), 'Lock lock: destroyed')).toBeVisible();
        await expect(item(stack(page), 'File file: being destroyed')).toBeVisible();
        await expect(region(page, 'Console')).toContainText('unlocked');
        await expect(region(page, 'Console')).not.toContainText('closed');
      },
    },
    {
      at: 'Lock journal is destroyed',
      shows: async () => {
        await expect(item(stack(page), 'save()')).toHaveCount(0);
        await isBeside('commit()');
      },
    },
  ]);
});

test('unwind: a half-built object shows which bases and members exist', async ({ page }) => {
  await openScenario(page, { source: programs.HALF_BUILT });
  const has = async (...parts: string[]) => {
    for (const part of parts) await expect(item(item(stack(page), /^Car car: /), part)).toBeVisible();
  };
  await playBothWays(page, [
    {
      at: 'throws int 7',
      shows: () => has('Vehicle: alive', 'Engine engine: alive', 'Radio radio: being built', 'Horn horn: not built'),
    },
    {
      at: 'The base Vehicle is destroyed',
      shows: () => has('Vehicle: being destroyed', 'Engine engine: destroyed', 'Horn horn: not built'),
    },
    {
      at: 'leaves Car::Car()',
      shows: async () => {
        await expect(item(stack(page), 'Car car: never completed')).toBeVisible();
        await has(
          'Vehicle: destroyed',
          'Engine engine: destroyed',
          'Radio radio: never completed',
          'Horn horn: not built',
        );
      },
    },
  ]);
});

test('catch: the exception is sliced, leaves again on throw, is bound and dies', async ({ page }) => {
  await openScenario(page, { source: programs.SLICE_AND_RETHROW });
  const exception = group(stack(page), /^Exception /);
  await playBothWays(page, [
    {
      at: 'it is sliced',
      shows: async () => {
        await expect(item(stack(page), 'catch (Error copy): running')).toContainText('sliced copy');
        await expect(exception).toHaveAccessibleName('Exception Timeout: caught');
        await expect(exception).toContainText('30');
        await expect(item(stack(page), 'Error copy: alive')).not.toContainText('30');
      },
    },
    {
      at: 'throws the same Timeout again',
      shows: () => expect(exception).toHaveAccessibleName('Exception Timeout: thrown'),
    },
    {
      at: 'catches the Timeout by reference',
      shows: () => expect(item(stack(page), 'catch (Timeout& late): running')).toContainText('bound by reference'),
    },
    { at: 'exits with status 30', shows: () => expect(exception).toHaveCount(0) },
  ]);
});

test('no handler: the probe runs off the stack, and doomed objects are marked', async ({ page }) => {
  await openScenario(page, { source: programs.UNCAUGHT });
  const doomed = item(stack(page), /^Noisy \w+: never destroyed$/);
  await playBothWays(page, [
    { at: 'throws int 42', shows: () => expect(doomed).toHaveCount(0) },
    {
      at: 'Nothing catches the int',
      shows: async () => {
        await expect(probe(page)).toHaveAccessibleName('Search: ran off the stack');
        expect((await boxOf(probe(page))).bottom).toBeGreaterThan((await boxOf(item(stack(page), 'main()'))).bottom);
        await expect(doomed).toHaveCount(2);
      },
    },
  ]);
});

test('a barrier: the exception hits it, or passes where the compiler ignores it', async ({ page }) => {
  const barrier = group(stack(page), /^Barrier /);
  await openScenario(page, { source: programs.SPECIFICATION, std: 'c++14' });
  await playBothWays(page, [
    { at: 'throws char', shows: () => expect(barrier).toHaveAccessibleName('Barrier throw(int)') },
    {
      at: 'may not leave parse()',
      shows: async () => {
        await expect(barrier).toHaveAccessibleName('Barrier throw(int): blocked');
        await expect(probe(page)).toHaveAccessibleName('Search: stopped by a barrier');
      },
    },
    {
      at: 'std::unexpected() is called',
      shows: () => expect(group(region(page, 'Handlers'), 'unexpected(): running')).toBeVisible(),
    },
  ]);

  await openScenario(page, { source: programs.SPECIFICATION, compiler: 'vs2013' });
  await playBothWays(page, [
    { at: 'ignores throw(int)', shows: () => expect(barrier).toHaveAccessibleName('Barrier throw(int): ignored') },
    { at: 'catches', shows: () => expect(group(stack(page), 'Exception char: caught')).toBeVisible() },
  ]);

  await openScenario(page, { source: programs.NOEXCEPT });
  await playBothWays(page, [
    {
      at: 'std::terminate() is called',
      shows: async () => {
        await expect(barrier).toHaveAccessibleName('Barrier noexcept: blocked');
        await expect(item(stack(page), 'Noisy outer: never destroyed')).toBeVisible();
      },
    },
  ]);
});

test('two at once: both exceptions are in view', async ({ page }) => {
  await openScenario(page, { source: programs.TWO_AT_ONCE });
  await playBothWays(page, [
    { at: 'Guard guard is destroyed', shows: () => expect(group(stack(page), /^Exception /)).toHaveCount(1) },
    {
      at: 'is still unwinding',
      shows: async () => {
        const [first, second] = [
          group(stack(page), 'Exception int: unwinding'),
          group(stack(page), 'Exception char: thrown'),
        ];
        await expect(first).toBeInViewport({ ratio: 0.99 });
        await expect(second).toBeInViewport({ ratio: 0.99 });
        expect((await boxOf(second)).bottom).toBeLessThan((await boxOf(first)).top);
      },
    },
    {
      at: 'std::terminate() is called',
      shows: async () => {
        await expect(region(page, 'Handlers')).toContainText('a destructor threw');
        await expect(group(stack(page), 'Exception int: stranded')).toBeVisible();
        await expect(probe(page)).toHaveCount(0);
      },
    },
  ]);
});

for (const { call, link, other, fate } of [
  { call: 'std::exit(3)', link: 'exit', other: 'abort', fate: 'destroyed' },
  { call: 'std::abort()', link: 'abort', other: 'exit', fate: 'never destroyed' },
]) {
  test(`terminate: the chain lights up link by link, and after ${link} a static is ${fate}`, async ({ page }) => {
    await openScenario(page, { source: programs.terminateWith(call) });
    const lit = async (...links: string[]) => {
      for (const name of links) await expect(group(region(page, 'Handlers'), name)).toBeVisible();
    };
    await playBothWays(page, [
      {
        at: 'is now the terminate handler',
        shows: () => lit('terminate(): not entered', 'terminate handler last_words: not entered'),
      },
      {
        at: 'std::terminate() is called',
        shows: async () => {
          await lit('terminate(): running', 'terminate handler last_words: not entered');
          await expect(region(page, 'Handlers')).toContainText('Because no handler matches');
        },
      },
      {
        at: 'calls the terminate handler',
        shows: () => lit('terminate(): entered', 'terminate handler last_words: running'),
      },
      {
        shows: async () => {
          await lit(`${link}(): running`, `${other}(): not entered`);
          await expect(item(group(stack(page), 'Statics'), `Noisy global: ${fate}`)).toBeVisible();
        },
      },
    ]);
  });
}

test('failed new: the request is to scale, and the loop ends in an address, then in bad_alloc', async ({ page }) => {
  await openScenario(page, { source: programs.RESERVE, heap: 1e9 });
  const heap = region(page, 'Heap');
  const request = group(heap, 'Request');
  const now = request.locator('[aria-current="step"]');
  const gauge = (label: string) => boxOf(request.getByRole('listitem').filter({ hasText: label }).locator('[style]'));
  await playBothWays(page, [
    { at: 'is now the new handler', shows: () => expect(request).toHaveCount(0) },
    {
      at: 'The request for 700 MB fails',
      shows: async () => {
        await expect(now).toHaveText('failed once');
        expect((await gauge('largest gap')).width / (await gauge('request')).width).toBeCloseTo(400 / 700, 1);
        expect((await boxOf(heap)).width).toBeGreaterThan((await boxOf(stack(page))).width);
      },
    },
    {
      at: 'is freed',
      shows: async () => {
        await expect(now).toHaveText('release freed 600 MB');
        await expect(item(heap, 'Block #1, char[600000000]: freed')).toBeVisible();
      },
    },
    { at: 'Retry 1 succeeds', shows: () => expect(request).toContainText(/retry #1.*returns 0x/) },
    { at: 'throws std::bad_alloc', shows: () => expect(request).toContainText('throws std::bad_alloc') },
  ]);
});

for (const [compiler, at, result] of [
  ['vc6', 'returned null', 'returns null'],
  ['vs2013-mfc', 'throws CMemoryException', /MFC’s own.*throws CMemoryException\*/],
] as const) {
  test(`failed new: on ${compiler} it ${at}`, async ({ page }) => {
    const include = compiler === 'vc6' ? '' : '#include <afx.h>\n';
    await openScenario(page, {
      source: `${include}int main() { int* p = new int; delete p; }`,
      compiler,
      failAlloc: 1,
    });
    await playBothWays(page, [
      { at, shows: () => expect(group(region(page, 'Heap'), 'Request')).toContainText(result) },
    ]);
  });
}

test('the end: a shell line or a dialog, with leaks and unflushed output still in view', async ({ page }) => {
  const terminal = region(page, 'Console');
  await openScenario(page, { source: programs.UNCAUGHT });
  await playBothWays(page, [
    {
      at: 'throws int 42',
      shows: async () => {
        await expect(group(terminal, 'Not flushed yet')).toHaveText('half a line');
        await expect(terminal).not.toContainText('Aborted');
      },
    },
    {
      shows: async () => {
        await expect(terminal.getByText('Aborted (core dumped)')).toBeInViewport();
        await expect(terminal.locator('[data-stream="stderr"]')).toContainText("an instance of 'int'");
        await expect(group(terminal, 'Never flushed')).toHaveText('half a line');
        await expect(group(stack(page), 'Ending')).toContainText('2 destructors never ran');
      },
    },
  ]);

  await openScenario(page, { source: programs.UNCAUGHT, compiler: 'vs2013' });
  const dialog = terminal.getByRole('figure');
  await playBothWays(page, [
    { at: 'throws int 42', shows: () => expect(dialog).toHaveCount(0) },
    {
      shows: async () => {
        await expect(dialog).toContainText('abort() has been called');
        await expect(dialog).toBeInViewport({ ratio: 0.99 });
      },
    },
  ]);

  await openScenario(page, { source: programs.LEAK });
  await playBothWays(page, [
    {
      at: 'throws int 1',
      shows: () => expect(item(region(page, 'Heap'), 'Block #1, int[10]: live')).toContainText('numbers'),
    },
    {
      shows: async () => {
        await expect(item(region(page, 'Heap'), 'Block #1, int[10]: leaked')).toBeVisible();
        await expect(terminal).toContainText('Leak, line 2');
      },
    },
  ]);
});
