import { Fragment, useRef, useState, type ReactElement } from 'react';
import type { FrameView, ObjectView, Snapshot } from '../../../engine';
import { counted } from '../format';
import { Badge } from '../parts/Badge';
import { useMeasure } from '../parts/measure';
import { Panel } from '../parts/Panel';
import parts from '../parts/parts.module.css';
import { magnify, placeTravellers, shedDetail } from './arrange';
import { EndingCard } from './EndingCard';
import { foldRecursion } from './fold';
import { Frame } from './Frame';
import { Lane, laneWidth } from './Lane';
import { ObjectList } from './ObjectBox';
import { anchors, hasRunOff, routesOf } from './route';
import styles from './stack.module.css';

/** The objects under construction or destruction that no scope shows, by the outermost frame that works on each. */
function unshownSelves({ frames, statics }: Snapshot): Map<FrameView, ObjectView> {
  const shown = new Set<string>();
  const show = (object: ObjectView): void => {
    shown.add(object.id);
    object.parts.forEach(show);
  };
  statics.forEach(show);
  const selves = new Map<FrameView, ObjectView>();
  for (const frame of frames) {
    if (frame.self && !shown.has(frame.self.id)) {
      selves.set(frame, frame.self);
      show(frame.self);
    }
    for (const scope of frame.scopes) scope.objects.forEach(show);
  }
  return selves;
}

interface StackPanelProps {
  snapshot: Snapshot | undefined;
  placeholder?: string;
  name?: string;
  className?: string;
}

export function StackPanel(props: StackPanelProps): ReactElement {
  const { snapshot, placeholder = 'Nothing is running.', name = 'Call stack', className } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const fitted = useRef<{ step: number; height: number; zoom: number }>(undefined);
  const [showsAll, setShowsAll] = useState(false);
  const [hasShed, setHasShed] = useState(false);
  const routes = snapshot ? routesOf(snapshot) : [];
  const frames = snapshot && !showsAll ? foldRecursion(snapshot) : (snapshot?.frames ?? []);
  const isFolded = hasShed || frames.length !== (snapshot?.frames.length ?? 0);
  useMeasure(scroller, () => {
    if (!scroller.current || !picture.current) return;
    // From one step to the next the picture may shrink but not grow, or it would pulse with every call and return.
    const now = { step: snapshot?.step ?? 0, height: scroller.current.clientHeight };
    const before = fitted.current;
    const isContinuous = before && now.step > 0 && Math.abs(now.step - before.step) <= 1 && now.height <= before.height;
    fitted.current = {
      ...now,
      zoom: magnify(scroller.current, picture.current, isContinuous ? before.zoom : undefined),
    };
    setHasShed(shedDetail(scroller.current, picture.current, !showsAll));
    placeTravellers(scroller.current, picture.current, routes);
  });
  const inFlight = routes.filter(({ exception }) => !['caught', 'held', 'destroying'].includes(exception.state));
  const summary = (
    <>
      {inFlight.length > 1 && (
        <Badge tone="bad" isSolid>
          {inFlight.length} exceptions at once
        </Badge>
      )}
      {(isFolded || showsAll) && (
        <button type="button" className={parts.button} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fit to panel' : 'Show all'}
        </button>
      )}
    </>
  );
  return (
    <Panel name={name} summary={summary} className={className}>
      <div ref={scroller} className={styles.scroller} tabIndex={0} role="group" aria-label="Frames and objects">
        <div ref={picture} className={styles.picture} data-lane={routes.length > 0} style={laneWidth(routes)}>
          {snapshot ? <Picture snapshot={{ ...snapshot, frames }} /> : <p className={styles.empty}>{placeholder}</p>}
          <Lane routes={routes} />
        </div>
      </div>
    </Panel>
  );
}

function Picture({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const { frames, statics, ending, event } = snapshot;
  const selves = unshownSelves(snapshot);
  const isBroken = hasRunOff(snapshot);
  return (
    <>
      {ending && <EndingCard ending={ending} snapshot={snapshot} />}
      {frames.length === 0 && !ending && (
        <p className={styles.empty}>
          {event.kind === 'start' ? 'The stack is empty. Step forward to begin.' : 'The stack is empty.'}
        </p>
      )}
      <ol className={styles.frames}>
        {frames.toReversed().map((frame, depth) => (
          <Fragment key={frame.id}>
            <Frame
              frame={frame}
              isTop={depth === 0}
              isIdle={
                frame.isLibrary
                  ? depth > 0 || snapshot.exceptions.length > 0
                  : depth > 0 && frame.search !== 'probing' && !frame.isUnwinding
              }
              self={selves.get(frame)}
            />
            {frame.omittedBefore > 0 && <li className={styles.fold}>{counted(frame.omittedBefore, 'more frame')}</li>}
          </Fragment>
        ))}
      </ol>
      <div className={styles.floor} data-anchor={anchors.floor} data-tone={isBroken ? 'bad' : 'plain'}>
        {isBroken ? 'no handler anywhere' : 'bottom of the stack'}
      </div>
      {statics.length > 0 && (
        <div className={styles.statics} role="group" aria-label="Statics" data-idle={frames.length > 0}>
          <h3>Statics</h3>
          <ObjectList objects={statics} />
        </div>
      )}
    </>
  );
}
