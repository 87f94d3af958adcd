import { wrap, type Remote } from 'comlink';
import type { Api } from './api';

/** A cancelled call that ends within this time spares the worker, and the headers it has parsed. */
const GRACE_MS = 200;

interface Call {
  send(api: Remote<Api>): void;
  fail(error: Error): void;
  /** How many workers have died while it waited. */
  deaths: number;
}

const cancellation = (): Error => new DOMException('The work was cancelled.', 'AbortError');

export const isCancelled = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

/** Keeps one worker alive. It is replaced when it dies or is stuck on cancelled work, and open calls are sent again. */
export class Supervisor {
  private current?: { worker: Worker; api: Remote<Api> };
  private readonly calls = new Set<Call>();

  /** `role` begins each worker's name, which a browser's tools show. */
  constructor(
    private readonly role: string,
    private readonly spawn: (name: string) => Worker,
  ) {}

  call<T>(work: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (signal?.aborted) return Promise.reject(cancellation());
    return new Promise<T>((resolve, reject) => {
      let isAnswered = false;
      const close = (): void => {
        isAnswered = true;
        this.calls.delete(call);
        signal?.removeEventListener('abort', cancel);
      };
      const cancel = (): void => {
        const busy = this.current;
        this.calls.delete(call);
        reject(cancellation());
        setTimeout(() => !isAnswered && this.current === busy && this.replace(), GRACE_MS);
      };
      const call: Call = {
        send: (api) => void work(api).then(resolve, reject).finally(close),
        fail: (error) => {
          close();
          reject(error);
        },
        deaths: 0,
      };
      signal?.addEventListener('abort', cancel);
      this.calls.add(call);
      call.send(this.connect());
    });
  }

  private connect(): Remote<Api> {
    if (this.current) return this.current.api;
    const name = `unwind-${this.role}-${Math.random()}`;
    const worker = this.spawn(name);
    const onDeath = (cause?: string): void => {
      if (this.current?.worker !== worker) return;
      const error = new Error(`The engine stopped unexpectedly${cause ? ` (${cause})` : ''}.`);
      for (const call of this.calls) if (++call.deaths > 1) call.fail(error);
      this.replace();
    };
    worker.addEventListener('error', ({ message }) => onDeath(message));
    // The worker holds a lock of its own name for life, so getting that lock means that it has died.
    worker.addEventListener(
      'message',
      ({ data }) => data === 'locked' && void navigator.locks.request(name, () => onDeath()),
    );
    this.current = { worker, api: wrap<Api>(worker) };
    return this.current.api;
  }

  private replace(): void {
    this.current?.worker.terminate();
    this.current = undefined;
    for (const call of this.calls) call.send(this.connect());
  }
}
