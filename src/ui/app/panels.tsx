// The stage's components know nothing of the store. This is where they meet it.
import { lazy, Suspense, useMemo, type ReactNode } from 'react';
import { analysis } from '../../worker/client';
import { Narration } from '../narration/Narration';
import { ConsolePanel } from '../stage/console/ConsolePanel';
import { Stage } from '../stage/Stage';
import { Timeline } from '../stage/timeline/Timeline';
import { changeSettings, chooseCompared, editInput, openRun } from '../state/editing';
import { hoverLine, reveal, seek, setSpeed, stride, togglePlaying } from '../state/playback';
import {
  isCompileErrorSecret,
  isVeiled,
  visibleMarkers,
  visibleResult,
  visibleSnapshot,
  withoutLastLink,
} from '../state/secrets';
import { setState, useStore } from '../state/store';
import { Contained } from './Contained';

const CompareView = lazy(async () => ({ default: (await import('../analysis/CompareView')).CompareView }));
const SweepView = lazy(async () => ({ default: (await import('../analysis/SweepView')).SweepView }));

function failAllocation(failAlloc: number | undefined): void {
  changeSettings({ failAlloc }, failAlloc === undefined ? 'end' : 'failed-allocation');
}

/** Like the console, it starts afresh with each program: what was folded or unfolded belongs to the last one. */
export function RunStage(): ReactNode {
  const opening = useStore((state) => state.opening);
  const whole = useStore(visibleSnapshot);
  const hasVeil = useStore(isVeiled);
  const isHidden = useStore((state) => state.isOutputHidden);
  const snapshot = useMemo(() => (whole && isHidden ? withoutLastLink(whole) : whole), [whole, isHidden]);
  const failAlloc = useStore((state) => state.scenario.failAlloc);
  return (
    <Contained key={opening} name="stage" input={snapshot}>
      <Stage
        snapshot={snapshot}
        placeholder={hasVeil ? 'What happens? Step forward to find out.' : undefined}
        onHoverLine={hoverLine}
        onFailAllocation={failAllocation}
        failAlloc={failAlloc}
      />
    </Contained>
  );
}

export function RunConsole(): ReactNode {
  const opening = useStore((state) => state.opening);
  const snapshot = useStore((state) => state.snapshot);
  const result = useStore(visibleResult);
  const hasVeil = useStore(isVeiled);
  const stdin = useStore((state) => state.scenario.stdin);
  const isHidden = useStore((state) => state.isOutputHidden);
  return (
    <Contained key={opening} name="console" input={snapshot}>
      <ConsolePanel
        snapshot={snapshot}
        result={result}
        stdin={stdin ?? ''}
        onStdinChange={editInput}
        onHoverLine={hoverLine}
        isHidden={isHidden}
        onReveal={hasVeil ? reveal : () => setState({ isOutputHidden: false })}
      />
    </Contained>
  );
}

export function Player(): ReactNode {
  const state = useStore();
  const { run, scenario, snapshot, step, isPlaying, speed, breakpoints, isOutputHidden } = state;
  const recording = run?.recording;
  return (
    <Contained name="timeline" input={snapshot}>
      <Narration
        isOutputHidden={isOutputHidden}
        isErrorSecret={isCompileErrorSecret(state)}
        snapshot={snapshot}
        result={recording?.result}
        compiler={(recording?.request ?? scenario).compiler}
      />
      <Timeline
        step={step}
        steps={recording?.result.steps ?? 0}
        markers={visibleMarkers(state)}
        isPlaying={isPlaying}
        speed={speed}
        hasBreakpoints={breakpoints.length > 0}
        onSeek={seek}
        onTogglePlay={togglePlaying}
        onSpeedChange={setSpeed}
        onStride={stride}
        onReveal={isVeiled(state) ? reveal : undefined}
      />
    </Contained>
  );
}

export function Analysis(): ReactNode {
  const view = useStore((state) => state.view);
  const request = useStore((state) => state.request);
  const compared = useStore((state) => state.scenario.compare);
  if (!request) return null;
  const common = { request, engine: analysis, onHoverLine: hoverLine };
  return (
    <Contained key={view} name={`${view} view`} input={request}>
      <Suspense>
        {view === 'compare' ? (
          <CompareView
            {...common}
            compilers={compared}
            onCompilersChange={chooseCompared}
            onOpenRun={({ compiler, step }) => openRun({ compiler }, step)}
          />
        ) : (
          <SweepView {...common} onOpenRun={({ failAlloc, step }) => openRun({ failAlloc }, step)} />
        )}
      </Suspense>
    </Contained>
  );
}
