import { encodeLessonLink, encodeLink } from '../../scenario/link';
import type { Scenario } from '../../scenario/schema';
import { messageOf, notify } from './notices';
import { getState, setState } from './store';

export interface Links {
  page: string;
  player: string;
}

/** The addresses of exactly what is on screen. Throws a ScenarioError when the program is too large for one. */
export function currentLinks(): Links {
  const { scenario, lesson, view, step, isOutputHidden } = getState();
  const shared: Scenario = {
    ...scenario,
    view: view === 'run' ? undefined : view,
    step: step || undefined,
    hideOutput: isOutputHidden || undefined,
  };
  const fragment = (lesson && encodeLessonLink(lesson.slug, lesson.scenario, shared)) ?? encodeLink(shared);
  const site = location.origin + location.pathname;
  return { page: site + fragment, player: `${site}?embed${fragment}` };
}

export const embedSnippet = ({ player }: Links): string =>
  `<iframe src="${player.replaceAll('&', '&amp;')}" title="Unwind" width="100%" height="640" allow="fullscreen" style="border:0"></iframe>`;

/** Sharing is the only thing that writes a program into the address. */
export function share(dialog: 'share' | 'qr'): void {
  try {
    const { page } = currentLinks();
    if (dialog === 'share') history.replaceState(null, '', page);
    setState({ dialog, isPlaying: false });
  } catch (error) {
    notify({ id: 'share', isError: true, text: messageOf(error) });
  }
}
