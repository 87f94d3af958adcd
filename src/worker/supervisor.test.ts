import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { isCancelled, Supervisor } from './supervisor';

/** Workers that answer at once, but for the source "endless". */
function supervise() {
  const workers: (MessagePort & { terminate(): void; isTerminated?: boolean })[] = [];
  const supervisor = new Supervisor('test', () => {
    const { port1, port2 } = new MessageChannel();
    const number = workers.length;
    expose(
      { repairPaste: (source: string) => (source === 'endless' ? new Promise(() => {}) : `${source} from ${number}`) },
      port2,
    );
    workers.push(
      Object.assign(port1, {
        terminate() {
          workers[number].isTerminated = true;
          port1.close();
        },
      }),
    );
    return port1 as unknown as Worker;
  });
  const ask = (source: string, signal?: AbortSignal) => supervisor.call((api) => api.repairPaste(source), signal);
  return { workers, ask };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout'] }));
afterEach(() => void vi.useRealTimers());

test('a cancelled call that ends soon spares the worker', async () => {
  const { ask } = supervise();
  const controller = new AbortController();
  const cancelled = ask('quick', controller.signal);
  controller.abort();
  await expect(cancelled).rejects.toSatisfy(isCancelled);
  await ask('next');
  vi.runAllTimers();
  expect(await ask('later')).toBe('later from 0');
});

test('a worker that is stuck on cancelled work is replaced, and open calls are sent again', async () => {
  const { ask, workers } = supervise();
  const controller = new AbortController();
  const cancelled = ask('endless', controller.signal);
  controller.abort();
  const waiting = ask('next');
  vi.runAllTimers();
  await expect(cancelled).rejects.toSatisfy(isCancelled);
  expect(await waiting).toBe('next from 1');
  expect(workers[0].isTerminated).toBe(true);
});

test('a call outlives one death of the worker, and fails at the second', async () => {
  const { ask, workers } = supervise();
  const fatal = ask('endless');
  workers[0].dispatchEvent(new Event('error'));
  workers[1].dispatchEvent(new Event('error'));
  await expect(fatal).rejects.toThrow('stopped unexpectedly');
  expect(await ask('next')).toBe('next from 2');
});
