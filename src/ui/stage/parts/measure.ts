// Layout that CSS cannot express, because it depends on how large things turn out.
import { useEffectEvent, useLayoutEffect, type RefObject } from 'react';

/** Runs `measure` once the element has a size, and whenever that changes. */
export function useResize(ref: RefObject<HTMLElement | null>, measure: () => void): void {
  const onResize = useEffectEvent(measure);
  useLayoutEffect(() => {
    let frame = 0;
    // Measuring may resize what is observed, which inside the observer's own callback is an error.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(onResize);
    });
    if (ref.current) observer.observe(ref.current);
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }, [ref]);
}

/** Runs `measure` after every render too. */
export function useMeasure(ref: RefObject<HTMLElement | null>, measure: () => void): void {
  useLayoutEffect(() => {
    measure();
  });
  useResize(ref, measure);
}

/** The distance from the top of `ancestor`, which animations do not disturb. */
function topWithin(element: HTMLElement, ancestor: HTMLElement): number {
  let top = 0;
  for (let at: Element | null = element; at instanceof HTMLElement && at !== ancestor; at = at.offsetParent) {
    top += at.offsetTop;
  }
  return top;
}

export interface Extent {
  top: number;
  height: number;
}

export function extentOf(element: HTMLElement, ancestor: HTMLElement): Extent {
  return { top: topWithin(element, ancestor), height: element.offsetHeight };
}

const MARGIN_PX = 8;

/** Scrolls a positioned `scroller`, and nothing around it, as little as it takes. The first extent wins. */
export function scrollToShow(scroller: HTMLElement, extents: Extent[]): void {
  let top = scroller.scrollTop;
  for (const { top: start, height } of extents.toReversed()) {
    top = Math.min(Math.max(top, start + height + MARGIN_PX - scroller.clientHeight), start - MARGIN_PX);
  }
  scroller.scrollTop = top;
}
