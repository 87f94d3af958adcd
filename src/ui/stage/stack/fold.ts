import type { FrameView, Snapshot } from '../../../engine';

const MOST_UNFOLDED = 8;
const INNERMOST = 4;
const OUTERMOST = 2;

/** Folds the middle of a recursion, except for the frames that an exception is at or heading for. */
export function foldRecursion({ frames, exceptions }: Pick<Snapshot, 'frames' | 'exceptions'>): FrameView[] {
  if (frames.length <= MOST_UNFOLDED) return frames;
  const kept: FrameView[] = [];
  let omitted = 0;
  frames.forEach((frame, index) => {
    const isInMiddle = index >= OUTERMOST && index < frames.length - INNERMOST;
    const isRepeat = frames.slice(0, index).some(({ name }) => name === frame.name);
    const isInvolved =
      frame.search === 'probing' || frame.search === 'target' || exceptions.some((each) => each.frame === frame.id);
    omitted += frame.omittedBefore;
    if (isInMiddle && isRepeat && !isInvolved) {
      omitted += 1;
    } else {
      kept.push({ ...frame, omittedBefore: omitted });
      omitted = 0;
    }
  });
  return kept;
}
