import { registerSW } from 'virtual:pwa-register';
import { notify } from './state/notices';

const UPDATE_CHECK_MS = 60 * 60 * 1000;

/** A new version waits until it is asked for, so that it never reloads the page in the middle of a lecture. */
export function workOffline(): void {
  const update = registerSW({
    onNeedRefresh: () =>
      notify({
        id: 'update',
        text: 'A new version of Unwind is ready.',
        action: { label: 'Update', run: () => void update() },
      }),
    onRegisteredSW: (_, registration) => {
      setInterval(() => navigator.onLine && void registration?.update().catch(() => undefined), UPDATE_CHECK_MS);
    },
  });
}
