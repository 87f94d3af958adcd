// The part of the stack's layout that needs measuring: how large it can be, how much detail fits, and where the exceptions stand.
import { extentOf, scrollToShow, type Extent } from '../parts/measure';
import { anchors, spread, type Route } from './route';

/** A stack with room to spare is drawn larger, by one of these factors. */
const ZOOMS = [1.5, 1.35, 1.2, 1.1, 1];

const fits = (scroller: HTMLElement, picture: HTMLElement): boolean =>
  picture.offsetHeight <= scroller.clientHeight + 1;

/** Magnifies the whole picture as far as it fits, up to `most`. Returns the factor. */
export function magnify(scroller: HTMLElement, picture: HTMLElement, most = ZOOMS[0]): number {
  picture.dataset.shed = '';
  const tryZoom = (zoom: number): boolean => {
    picture.style.setProperty('--zoom', String(zoom));
    return fits(scroller, picture);
  };
  return ZOOMS.filter((zoom) => zoom <= most).find(tryZoom) ?? 1;
}

/** The details that the style sheets can leave out, in the order in which they go. */
const SHEDDABLE = ['idle-parts', 'idle-values', 'idle-rows', 'all-parts'];

/** Leaves out detail from a whole picture until it fits its scroller. Returns whether it had to. */
export function shedDetail(scroller: HTMLElement, picture: HTMLElement, isAllowed: boolean): boolean {
  const fullHeight = picture.offsetHeight;
  for (const detail of isAllowed ? SHEDDABLE : []) {
    if (fits(scroller, picture)) break;
    picture.dataset.shed += ` ${detail}`;
  }
  return picture.offsetHeight < fullHeight;
}

function find(picture: HTMLElement, selector: string): HTMLElement | undefined {
  // Departing elements keep their attributes, inside an inert wrapper.
  return [...picture.querySelectorAll<HTMLElement>(selector)].find((element) => !element.closest('[inert]'));
}

function place(element: HTMLElement, lengths: Record<string, number>): void {
  for (const [name, length] of Object.entries(lengths)) element.style.setProperty(`--${name}`, `${length}px`);
  // Its first place must be settled before transitions are switched on, or it would fly in from the floor.
  element.getBoundingClientRect();
  element.dataset.placed = '';
}

/** Puts each exception beside its anchor, draws the probe, and scrolls to the action. */
export function placeTravellers(scroller: HTMLElement, picture: HTMLElement, routes: Route[]): void {
  const anchored = (anchor: string): HTMLElement | undefined => find(picture, `[data-anchor="${CSS.escape(anchor)}"]`);
  const middleOf = (element: HTMLElement | undefined): number =>
    element ? extentOf(element, picture).top + element.offsetHeight / 2 : 0;
  const room = picture.clientHeight;
  const em = parseFloat(getComputedStyle(picture).fontSize);

  const travellers = routes.flatMap(({ exception, anchor, probe }) => {
    const card = find(picture, `[data-card="${CSS.escape(exception.id)}"]`);
    if (!card) return [];
    const target = probe && anchored(probe.anchor);
    const height = card.offsetHeight;
    const beside = middleOf(anchored(anchor)) - height / 2;
    // It hovers clear of its own probe.
    const clear = target ? middleOf(target) - height - 1.3 * em : Infinity;
    // And it rests on its frame's barrier, not in it.
    const wall = exception.frame && anchored(anchors.barrier(exception.frame));
    const top = Math.min(beside, clear, wall ? middleOf(wall) - height - 0.2 * em : Infinity);
    return [{ card, target, top, height }];
  });
  const tops = spread(travellers, room - em / 2, em / 2);
  const line = find(picture, '[data-probe]');
  travellers.forEach(({ card, target, height }, index) => {
    const bottom = tops[index] + height;
    place(card, { rise: room - bottom });
    if (!line || !target) return;
    const end = middleOf(target);
    if (line.dataset.placed === undefined) place(line, { rise: room - bottom, length: 0 });
    place(line, { rise: room - end, length: Math.max(0, end - bottom) });
  });

  // What to keep in view, the most important first.
  const extents = (element: HTMLElement | undefined): Extent[] => (element ? [extentOf(element, picture)] : []);
  const newest = travellers.at(-1);
  const isSearching = routes.at(-1)?.exception.state === 'searching';
  scrollToShow(scroller, [
    ...extents(find(picture, '[data-subject="true"]')),
    ...extents(find(picture, '[data-ending]')),
    ...extents(isSearching ? newest?.target : undefined),
    ...travellers.map(({ height }, index) => ({ top: tops[index], height })).reverse(),
    ...extents(find(picture, '[data-idle="false"]')),
    ...extents(newest?.target),
  ]);
}
