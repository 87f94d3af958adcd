// The stage's components know nothing of the store. This is where they meet it.
import { lazy, Suspense, useMemo, type ReactNode } from 'react';
import { analysis } from '../../worker/client';
import { Narration } from '../narration/Narration';
import { ConsolePanel } from '../stage/console/ConsolePanel';
import { Stage } from '../stage/Stage';
import { Timeline } from '../stage/timeline/Timeline';
import { changeSettings, chooseCompared, editInput, openRun } from '../state/editing';
import { hoverLine, reveal, seek, setSpeed, stride, togglePlaying } from '../state/playback';
import { isEndingSecret, setState, useStore } from '../state/store';
import { Contained } from './Contained';

const CompareView = lazy(async () => ({ default: (await import('../analysis/CompareView')).CompareView }));
const SweepView = lazy(async () => ({ default: (await import('../analysis/SweepView')).SweepView }));

function failAllocation(failAlloc: number | undefined): void {
  changeSettings({ failAlloc }, failAlloc === undefined ? 'end' : 'failed-allocation');
}

export function RunStage(): ReactNode {
  const whole = useStore((state) => state.snapshot);
  const isHidden = useStore((state) => state.isOutputHidden);
  const snapshot = useMemo(() => (whole && isHidden ? { ...whole, ending: undefined } : whole), [whole, isHidden]);
  const failAlloc = useStore((state) => state.scenario.failAlloc);
  return (
    <Contained name="stage" input={snapshot}>
      <Stage snapshot={snapshot} onHoverLine={hoverLine} onFailAllocation={failAllocation} failAlloc={failAlloc} />
    </Contained>
  );
}

export function RunConsole(): ReactNode {
  const snapshot = useStore((state) => state.snapshot);
  const result = useStore((state) => state.run?.recording.result);
  const stdin = useStore((state) => state.scenario.stdin);
  const isHidden = useStore((state) => state.isOutputHidden);
  return (
    <Contained name="console" input={snapshot}>
      <ConsolePanel
        snapshot={snapshot}
        result={result}
        stdin={stdin ?? ''}
        onStdinChange={editInput}
        onHoverLine={hoverLine}
        isHidden={isHidden}
        onReveal={snapshot?.ending ? reveal : () => setState({ isOutputHidden: false })}
      />
    </Contained>
  );
}

export function Player(): ReactNode {
  const { run, scenario, snapshot, step, isPlaying, speed, breakpoints, isOutputHidden } = useStore();
  const recording = run?.recording;
  const isSecret = useStore(isEndingSecret);
  const markers = recording?.markers ?? [];
  return (
    <Contained name="timeline" input={snapshot}>
      <Narration
        isOutputHidden={isOutputHidden}
        snapshot={snapshot}
        result={recording?.result}
        compiler={(recording?.request ?? scenario).compiler}
      />
      <Timeline
        step={step}
        steps={recording?.result.steps ?? 0}
        // The pins ahead would give the ending away.
        markers={isSecret ? markers.filter((marker) => marker.step <= step) : markers}
        isPlaying={isPlaying}
        speed={speed}
        hasBreakpoints={breakpoints.length > 0}
        onSeek={seek}
        onTogglePlay={togglePlaying}
        onSpeedChange={setSpeed}
        onStride={stride}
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
