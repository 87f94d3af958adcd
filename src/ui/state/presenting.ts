import { getState, setState } from './store';

export function setPresenting(isPresenting: boolean): void {
  setState({ isPresenting });
  const change = isPresenting ? document.documentElement.requestFullscreen?.() : leaveFullScreen();
  change?.catch(() => {
    // Where full screen is refused, presenting fills the window.
  });
}

const leaveFullScreen = (): Promise<void> | undefined =>
  document.fullscreenElement ? document.exitFullscreen() : undefined;

/** The browser takes Escape for itself in full screen, and only reports the result. */
export function followFullScreen(): void {
  document.addEventListener('fullscreenchange', () => !document.fullscreenElement && setState({ isPresenting: false }));
}

export const toggleOutputHidden = (): void => setState({ isOutputHidden: !getState().isOutputHidden });
