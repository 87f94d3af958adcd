import { BrickWall, Check, CircleSlash, Play, X } from 'lucide-react';
import { use, useRef, type ReactElement } from 'react';
import type { CatchView, FrameView, ObjectView, ScopeView } from '../../../engine';
import { Badge } from '../parts/Badge';
import { useDeparture, useGlide } from '../parts/motion';
import { Name } from '../parts/Name';
import { SceneContext, useLineHover } from '../scene';
import { MATCH_WORDS, type Tone } from '../vocabulary';
import { ObjectBox, ObjectList } from './ObjectBox';
import { anchors } from './route';
import styles from './stack.module.css';

/** A frame that returns lifts off. One that is unwound falls away. */
function frameExit(element: HTMLElement): Keyframe {
  return element.dataset.unwinding === 'true'
    ? { opacity: 0, translate: '-35% 3em', rotate: '-9deg' }
    : { opacity: 0, translate: '0 -1.2em' };
}

interface FrameProps {
  frame: FrameView;
  isTop: boolean;
  isIdle: boolean;
  /** What a constructor or destructor works on, unless a frame below already shows it. */
  self?: ObjectView;
}

export function Frame({ frame, isTop, isIdle, self }: FrameProps): ReactElement {
  const ref = useRef<HTMLLIElement>(null);
  useDeparture(ref, frameExit);
  useGlide(ref);
  const tone: Tone = frame.isUnwinding ? 'thrown' : frame.search === 'probing' ? 'probe' : isTop ? 'accent' : 'plain';
  return (
    <li
      ref={ref}
      className={styles.frame}
      aria-label={`${frame.name}()`}
      data-tone={tone}
      data-idle={isIdle}
      data-library={frame.isLibrary}
      data-unwinding={frame.isUnwinding}
    >
      <div
        className={styles.frameHead}
        data-anchor={anchors.frame(frame.id)}
        {...useLineHover(frame.isLibrary ? undefined : frame.line)}
      >
        <code className={styles.signature} title={frame.name + frame.parameters}>
          <b>
            <Name>{frame.name}</Name>
          </b>
          <span>{frame.parameters}</span>
        </code>
        <FrameStatus frame={frame} />
        <span className={styles.place}>{frame.isLibrary ? 'library' : `line ${frame.line}`}</span>
      </div>
      <div className={styles.frameBody}>
        {frame.foldedCall && (
          <p className={styles.note}>
            inside{' '}
            <code>
              <Name>{frame.foldedCall}</Name>
            </code>
          </p>
        )}
        {self && (
          <ul>
            <ObjectBox object={self} alias="*this" />
          </ul>
        )}
        <Scopes scopes={frame.scopes} />
      </div>
      {frame.barrier && <Barrier frameId={frame.id} barrier={frame.barrier} />}
    </li>
  );
}

function FrameStatus({ frame }: { frame: FrameView }): ReactElement | null {
  if (frame.isUnwinding) return <Badge tone="thrown">unwinding</Badge>;
  const hasHandlers = frame.scopes.some(({ kind }) => kind === 'try');
  if (frame.search !== 'passed' && (frame.search !== 'probing' || hasHandlers)) return null;
  return (
    <Badge tone="probe" icon={X} isSolid={frame.search === 'probing' && frame.barrier?.state !== 'hit'}>
      no handler
    </Badge>
  );
}

/** Each scope is drawn inside the one before it. */
function Scopes({ scopes }: { scopes: ScopeView[] }): ReactElement | null {
  const [scope, ...inner] = scopes;
  if (!scope) return null;
  const contents = (
    <>
      <ObjectList objects={scope.objects} />
      <Scopes key={inner[0]?.id} scopes={inner} />
    </>
  );
  if (scope.kind === 'function' || (scope.kind === 'block' && scope.objects.length === 0)) return contents;
  if (scope.kind === 'block') return <div className={styles.block}>{contents}</div>;
  const handlers = scope.handlers.map((handler, index) => (
    <Handler key={index} handler={handler} anchor={anchors.handler(scope.id, index)} />
  ));
  return scope.kind === 'try' ? (
    <div className={styles.try}>
      <div className={styles.tryBody}>
        <code className={styles.keyword}>try</code>
        <div className={styles.scopeBody}>{contents}</div>
      </div>
      <ul>{handlers}</ul>
    </div>
  ) : (
    <div className={styles.catch}>
      <ul>{handlers}</ul>
      <div className={styles.scopeBody}>{contents}</div>
    </div>
  );
}

const HANDLER_TONES: Record<CatchView['state'], Tone> = {
  waiting: 'plain',
  rejected: 'bad',
  matched: 'good',
  running: 'good',
};

const BINDING_WORDS = { reference: 'bound by reference', copy: 'copied', slice: 'sliced copy', none: 'caught' };

function Handler({ handler, anchor }: { handler: CatchView; anchor: string }): ReactElement {
  const { event } = use(SceneContext);
  const { state, reason, text } = handler;
  const binding = event?.kind === 'catch' && event.line === handler.line ? event.binding : undefined;
  return (
    <li
      className={styles.handler}
      aria-label={`${text}: ${state}`}
      data-anchor={anchor}
      data-tone={HANDLER_TONES[state]}
      {...useLineHover(handler.line)}
    >
      <code>
        <Name>{text}</Name>
      </code>
      {state === 'rejected' && (
        <Badge tone="bad" icon={X} isSolid>
          {reason ? MATCH_WORDS[reason] : 'no match'}
        </Badge>
      )}
      {state === 'matched' && (
        <Badge tone="good" icon={Check} isSolid>
          {reason ? MATCH_WORDS[reason] : 'matches'}
        </Badge>
      )}
      {state === 'running' && (
        <Badge tone={binding === 'slice' ? 'warn' : 'good'} icon={binding ? Check : Play} isSolid={!!binding}>
          {binding ? BINDING_WORDS[binding] : 'running'}
        </Badge>
      )}
    </li>
  );
}

/** A wall along the frame's way out. It reaches across the exception's lane. */
function Barrier({ frameId, barrier }: { frameId: string; barrier: NonNullable<FrameView['barrier']> }): ReactElement {
  const { text, state, isEnforced } = barrier;
  const verdict = !isEnforced ? 'ignored' : state === 'hit' ? 'blocked' : state === 'passed' ? 'allowed' : undefined;
  const tone: Tone =
    verdict === 'blocked' ? 'bad' : verdict === 'allowed' ? 'good' : state === 'idle' ? 'plain' : 'warn';
  return (
    <div
      className={styles.barrier}
      role="group"
      aria-label={`Barrier ${text}${verdict ? `: ${verdict}` : ''}`}
      data-anchor={anchors.barrier(frameId)}
      data-tone={tone}
      data-verdict={verdict}
    >
      <BrickWall aria-hidden />
      <code>
        <Name>{text}</Name>
      </code>
      {verdict && (
        <Badge
          key={state}
          tone={tone}
          icon={verdict === 'allowed' ? Check : verdict === 'blocked' ? X : CircleSlash}
          isSolid={state !== 'idle'}
        >
          {verdict}
        </Badge>
      )}
    </div>
  );
}
