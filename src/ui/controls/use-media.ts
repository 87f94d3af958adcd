import { useCallback, useSyncExternalStore } from 'react';

function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

const NARROW = '(max-width: 760px)';

export const useIsNarrow = (): boolean => useMedia(NARROW);

/** Monaco does not work with a touch keyboard. */
export const useIsHandheld = (): boolean => useMedia(`${NARROW}, (hover: none) and (pointer: coarse)`);
