// Motion that CSS cannot express: an element that has left the page, or that layout has moved.
import { useLayoutEffect, useRef, type RefObject } from 'react';

const TIMING: KeyframeAnimationOptions = { duration: 380, easing: 'cubic-bezier(0.3, 0, 0.15, 1)' };

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** When the element is removed, a lifeless copy plays `exit` in its place. Its offset parent must outlive it. */
export function useDeparture(ref: RefObject<HTMLElement | null>, exit: (element: HTMLElement) => Keyframe): void {
  useLayoutEffect(() => {
    const element = ref.current;
    return () => {
      const parent = element?.offsetParent;
      if (!element || !parent || prefersStillness()) return;
      const place = {
        position: 'absolute',
        top: 'auto',
        left: `${element.offsetLeft}px`,
        bottom: `${parent.clientHeight - element.offsetTop - element.offsetHeight}px`,
        width: `${element.offsetWidth}px`,
        margin: '0',
      };
      queueMicrotask(() => {
        if (element.isConnected || !parent.isConnected) return;
        const ghost = document.createElement('div');
        ghost.inert = true;
        ghost.ariaHidden = 'true';
        ghost.append(element);
        Object.assign(element.style, place);
        parent.append(ghost);
        const animation = element.animate([exit(element)], { ...TIMING, easing: 'ease-in' });
        animation.onfinish = animation.oncancel = () => ghost.remove();
      });
    };
  }, [ref, exit]);
}

/** Slides the element from where it stood at the last render. Heights count from the floor, as the stack's do. */
export function useGlide(ref: RefObject<HTMLElement | null>): void {
  const before = useRef<number>(undefined);
  useLayoutEffect(() => {
    // The parent settles its density after its children's effects.
    queueMicrotask(() => {
      const element = ref.current;
      if (!element?.offsetParent) return;
      const height = element.offsetParent.clientHeight - element.offsetTop - element.offsetHeight;
      const rise = height - (before.current ?? height);
      before.current = height;
      if (rise !== 0 && !prefersStillness()) element.animate({ translate: [`0 ${rise}px`, '0 0'] }, TIMING);
    });
  });
}

/** Runs `measure` after every render, and whenever one of the elements changes size. */
export function useMeasure(measure: () => void, ...refs: RefObject<HTMLElement | null>[]): void {
  useLayoutEffect(() => {
    measure();
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    for (const { current } of refs) if (current) observer.observe(current);
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
    };
  });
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

/** Scrolls a positioned `scroller`, and nothing around it, as little as it takes. The first extent wins. */
export function reveal(scroller: HTMLElement, extents: Extent[]): void {
  const margin = 8;
  let top = scroller.scrollTop;
  for (const { top: start, height } of extents.toReversed()) {
    top = Math.min(Math.max(top, start + height + margin - scroller.clientHeight), start - margin);
  }
  scroller.scrollTop = top;
}
