import { expose } from 'comlink';
import { api } from './api';

expose(api);

// A worker has no event for its own death. It holds a lock for life instead, and the page waits for that lock.
void navigator.locks
  ?.request(self.name, () => new Promise(() => self.postMessage('locked')))
  .catch(() => {
    // A sandboxed frame has no locks.
  });
