// Motion that CSS cannot express: an element that has left the page, or that layout has moved.
import { useLayoutEffect, useRef, type RefObject } from 'react';

const TIMING: KeyframeAnimationOptions = { duration: 380, easing: 'cubic-bezier(0.3, 0, 0.15, 1)' };

function prefersStillness(): boolean {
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
