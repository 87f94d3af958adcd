import {
  ArrowRightToLine,
  ArrowUpFromDot,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  CircleDot,
  Pause,
  Play,
  RedoDot,
  SkipBack,
  SkipForward,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { Stride } from '../../../engine';
import { formatNumber } from '../format';
import { SPEEDS } from './pace';
import styles from './timeline.module.css';
import { Track, type TrackProps } from './Track';

export interface TimelineProps extends TrackProps {
  isPlaying: boolean;
  speed: number;
  hasBreakpoints?: boolean;
  onTogglePlay: () => void;
  onSpeedChange: (speed: number) => void;
  /** Without it, only the controls that move by single steps are shown. */
  onStride?: (direction: 1 | -1, kind: Stride['kind']) => void;
  /** Given when the timeline can go no further, but the outcome is still hidden. */
  onReveal?: () => void;
}

export function Timeline(props: TimelineProps): ReactElement {
  const { step, steps, markers, isPlaying, speed, hasBreakpoints } = props;
  const { onSeek, onTogglePlay, onSpeedChange, onStride, onReveal } = props;
  const noSteps = onReveal ? 'not started' : 'no steps';
  const canGoBack = step > 0;
  const canGoOn = step < steps - 1;
  return (
    <div className={styles.container}>
      <div className={styles.timeline} role="group" aria-label="Playback">
        <div className={styles.transport}>
          <Control name="First step" icon={SkipBack} isOn={canGoBack} onPress={() => onSeek(0)} />
          {onStride && (
            <Control
              name="Previous key event"
              icon={ChevronsLeft}
              isOn={canGoBack}
              onPress={() => onStride(-1, 'key-event')}
            />
          )}
          <Control name="Step back" icon={ChevronLeft} isOn={canGoBack} onPress={() => onSeek(step - 1)} />
          <Control
            name={isPlaying ? 'Pause' : 'Play'}
            icon={isPlaying ? Pause : Play}
            isOn={steps > 1 || !!onReveal}
            isMain
            onPress={onTogglePlay}
          />
          <Control
            name="Step forward"
            icon={ChevronRight}
            isOn={canGoOn || !!onReveal}
            onPress={onReveal ?? (() => onSeek(step + 1))}
          />
          {onStride && (
            <Control
              name="Next key event"
              icon={ChevronsRight}
              isOn={canGoOn}
              onPress={() => onStride(1, 'key-event')}
            />
          )}
          <Control name="Last step" icon={SkipForward} isOn={canGoOn} onPress={() => onSeek(steps - 1)} />
        </div>
        <Track step={step} steps={steps} markers={markers} onSeek={onSeek} />
        <span className={styles.count} style={{ minWidth: `${8 + 2 * formatNumber(steps).length}ch` }}>
          {steps > 0 ? `step ${formatNumber(step + 1)} of ${formatNumber(steps)}` : noSteps}
        </span>
        {onStride && (
          <div className={styles.strides}>
            <Control
              name="Next statement"
              icon={ArrowRightToLine}
              isOn={canGoOn}
              onPress={() => onStride(1, 'statement')}
            />
            <Control name="Step over" icon={RedoDot} isOn={canGoOn} onPress={() => onStride(1, 'over')} />
            <Control name="Step out" icon={ArrowUpFromDot} isOn={canGoOn} onPress={() => onStride(1, 'out')} />
            <Control
              name="Run to breakpoint"
              icon={CircleDot}
              isOn={canGoOn && !!hasBreakpoints}
              onPress={() => onStride(1, 'breakpoint')}
            />
          </div>
        )}
        <select
          className={styles.speed}
          aria-label="Speed"
          value={speed}
          onChange={(event) => onSpeedChange(Number(event.target.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

interface ControlProps {
  name: string;
  icon: LucideIcon;
  isOn: boolean;
  isMain?: boolean;
  onPress: () => void;
}

/** It is never `disabled`, which would drop the keyboard's focus on reaching either end. */
function Control({ name, icon: Icon, isOn, isMain = false, onPress }: ControlProps): ReactElement {
  return (
    <button
      type="button"
      className={styles.control}
      aria-label={name}
      aria-disabled={!isOn}
      title={name}
      data-main={isMain}
      onClick={isOn ? onPress : undefined}
    >
      <Icon aria-hidden />
    </button>
  );
}
