import { ExternalLink } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Parting, PartingSide, RunRequest, RunResult } from '../../engine';
import type { CompilerId } from '../../engine/profiles';
import type { ShownSnapshot } from '../../worker/client';
import { narrate } from '../narration/narrate';
import { Words } from '../narration/Words';
import { ConsolePanel } from '../stage/console/ConsolePanel';
import { letterOf } from '../stage/format';
import { HeapPanel } from '../stage/heap/HeapPanel';
import parts from '../stage/parts/parts.module.css';
import { SceneContext, sceneOf, type HoverLine } from '../stage/scene';
import { spotlightOf } from '../stage/spotlight';
import { StackPanel } from '../stage/stack/StackPanel';
import { dwell } from '../stage/timeline/pace';
import { Timeline } from '../stage/timeline/Timeline';
import { compilerName } from '../stage/vocabulary';
import { align } from './alignment';
import styles from './compare.module.css';
import type { AnalysisEngine, SideRecording } from './engine';
import { useTask } from './use-task';

export type OpenComparedRun = (run: { compiler: CompilerId; step: number }) => void;

interface SideBySideProps {
  request: RunRequest;
  engine: AnalysisEngine;
  parting: Parting;
  /** On the shared timeline. Without one, it stands at the parting. */
  position: number | undefined;
  onSeek: (position: number) => void;
  onOpenRun: OpenComparedRun;
  onHoverLine?: HoverLine;
}

export function SideBySide({ request, engine, ...rest }: SideBySideProps): ReactElement {
  const { sides } = rest.parting;
  const { value, error, isPending } = useTask(
    useCallback(
      (signal) => Promise.all(sides.map(({ compiler }) => engine.record({ ...request, compiler }, signal))),
      [engine, request, sides],
    ),
  );
  if (error) return <p role="alert">The runs could not be recorded: {error}</p>;
  return value && !isPending ? (
    <Player recordings={value} {...rest} />
  ) : (
    <p className={styles.waiting}>Recording both runs…</p>
  );
}

type PlayerProps = Omit<SideBySideProps, 'request' | 'engine'> & { recordings: SideRecording[] };

function Player({ recordings, parting, position: chosen, onSeek, onOpenRun, onHoverLine }: PlayerProps): ReactElement {
  const [wantsPlay, setWantsPlay] = useState(false);
  const [speed, setSpeed] = useState(1);
  const alignment = useMemo(
    () =>
      align(recordings.map(({ result }, index) => ({ steps: result.steps, partsAt: parting.sides[index].step ?? 0 }))),
    [recordings, parting],
  );
  const position = chosen ?? alignment.parting;
  const markers = useMemo(
    () =>
      recordings.flatMap((run, index) =>
        run.markers.map((marker) => ({ ...marker, step: marker.step + alignment.starts[index] })),
      ),
    [recordings, alignment],
  );
  const {
    value: snapshots,
    error,
    isPending,
  } = useTask(
    useCallback(
      () =>
        Promise.all(
          recordings.map(async (run, index) =>
            run.result.steps > 0 ? run.snapshotAt(Math.max(0, position - alignment.starts[index])) : undefined,
          ),
        ),
      [recordings, position, alignment],
    ),
  );
  const isAtEnd = position >= alignment.length - 1;
  const isPlaying = wantsPlay && !isAtEnd && chosen !== undefined;
  useEffect(() => {
    if (!isPlaying || isPending || !snapshots) return;
    const running = snapshots.flatMap((snapshot) =>
      snapshot && !snapshot.ending ? [dwell(snapshot.event, speed)] : [],
    );
    const timer = setTimeout(() => onSeek(position + 1), Math.max(0, ...running));
    return () => clearTimeout(timer);
  }, [isPlaying, isPending, snapshots, speed, position, onSeek]);

  // The editor follows the first run.
  const line = snapshots?.find((snapshot) => snapshot)?.event.line;
  useEffect(() => {
    onHoverLine?.(line || undefined);
    return () => onHoverLine?.(undefined);
  }, [line, onHoverLine]);

  if (error) return <p role="alert">This step could not be shown: {error}</p>;
  return (
    <>
      <div className={styles.sides}>
        {parting.sides.map((side, index) => (
          <Side
            key={side.compiler}
            side={side}
            snapshot={snapshots?.[index]}
            result={recordings[index].result}
            onOpenRun={onOpenRun}
            onHoverLine={onHoverLine}
          />
        ))}
      </div>
      <Timeline
        step={position}
        steps={alignment.length}
        markers={markers}
        isPlaying={isPlaying}
        speed={speed}
        onSpeedChange={setSpeed}
        onSeek={(step) => {
          setWantsPlay(false);
          onSeek(step);
        }}
        onTogglePlay={() => {
          onSeek(isAtEnd ? 0 : position);
          setWantsPlay(!isPlaying);
        }}
      />
    </>
  );
}

interface SideProps extends Pick<SideBySideProps, 'onOpenRun' | 'onHoverLine'> {
  side: PartingSide;
  snapshot: ShownSnapshot | undefined;
  result: RunResult;
}

function Side({ side: { compiler, group }, snapshot, result, onOpenRun, onHoverLine }: SideProps): ReactElement {
  const name = compilerName(compiler);
  const letter = letterOf(group);
  const scene = useMemo(() => sceneOf(snapshot, onHoverLine), [snapshot, onHoverLine]);
  return (
    <div className={styles.side} role="group" aria-label={name} data-started={result.steps > 0}>
      <div className={styles.sideHead}>
        <span className={styles.letter}>{letter}</span>
        <b>{name}</b>
        <button
          type="button"
          className={parts.button}
          aria-label={`Open the run on ${name}`}
          onClick={() => onOpenRun({ compiler, step: snapshot?.step ?? 0 })}
        >
          Open <ExternalLink aria-hidden />
        </button>
      </div>
      <p className={styles.told} role="status">
        {snapshot && <Words sentence={narrate(snapshot).sentence} />}
      </p>
      <SceneContext value={scene}>
        {spotlightOf(snapshot) === 'heap' ? (
          <HeapPanel snapshot={snapshot} spotlight="heap" name={`Heap ${letter}`} />
        ) : (
          result.steps > 0 && <StackPanel snapshot={snapshot} name={`Call stack ${letter}`} />
        )}
      </SceneContext>
      <ConsolePanel snapshot={snapshot} result={result} name={`Console ${letter}`} onHoverLine={onHoverLine} />
    </div>
  );
}
