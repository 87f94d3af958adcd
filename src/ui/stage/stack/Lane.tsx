// The strip beside the frames in which exceptions travel. `arrange` gives everything here its height.
import { Check, Search, X, Zap } from 'lucide-react';
import { useRef, type CSSProperties, type ReactElement } from 'react';
import type { ExceptionView, ObjectView } from '../../../engine';
import { useDeparture } from '../parts/motion';
import { Name } from '../parts/Name';
import { useLineHover } from '../scene';
import type { Tone } from '../vocabulary';
import styles from './lane.module.css';
import type { Probe, Route, Standing } from './route';

const STATES: Record<Standing, { words: string; tone: Tone }> = {
  thrown: { words: 'thrown', tone: 'thrown' },
  searching: { words: 'searching', tone: 'thrown' },
  unwinding: { words: 'unwinding', tone: 'thrown' },
  caught: { words: 'caught', tone: 'good' },
  held: { words: 'held', tone: 'plain' },
  destroying: { words: 'destroyed', tone: 'plain' },
  blocked: { words: 'blocked', tone: 'bad' },
  uncaught: { words: 'uncaught', tone: 'bad' },
  stranded: { words: 'stranded', tone: 'bad' },
  fatal: { words: 'fatal', tone: 'bad' },
};

const PROBES = {
  looking: { icon: Search, tone: 'probe', words: 'Search: looking for a handler' },
  found: { icon: Check, tone: 'good', words: 'Search: handler found' },
  blocked: { icon: X, tone: 'bad', words: 'Search: stopped by a barrier' },
  lost: { icon: X, tone: 'bad', words: 'Search: ran off the stack' },
} satisfies Record<Probe['verdict'], unknown>;

const burst = (): Keyframe => ({ opacity: 0, scale: '0.3' });

const CARD_LETTERS = { least: 11, most: 14 };
const LETTER_EM = 0.61;
const CARD_MARGINS_EM = 2.3;

/** Wide enough for the longest word on any card, and no wider. */
export function laneWidth(routes: Route[]): CSSProperties {
  const words = routes.flatMap(({ exception }) => [...exception.type.split('::'), valueOf(exception)]);
  const letters = Math.min(CARD_LETTERS.most, Math.max(CARD_LETTERS.least, ...words.map(({ length }) => length)));
  return { '--lane-width': `min(${letters * LETTER_EM + CARD_MARGINS_EM}em, 40cqw)` } as CSSProperties;
}

export function Lane({ routes }: { routes: Route[] }): ReactElement {
  const leader = routes.find(({ probe }) => probe);
  return (
    <>
      {leader?.probe && <ProbeLine key={`probe ${leader.exception.id}`} probe={leader.probe} />}
      {routes.map((route, index) => (
        <ExceptionCard key={route.exception.id} route={route} isNewest={index === routes.length - 1} />
      ))}
    </>
  );
}

function ProbeLine({ probe }: { probe: Probe }): ReactElement {
  const { icon: Icon, tone, words } = PROBES[probe.verdict];
  return (
    <div className={styles.probe} role="img" aria-label={words} data-probe data-tone={tone}>
      <span className={styles.probeHead}>
        <Icon aria-hidden />
      </span>
    </div>
  );
}

function fieldsOf(object: ObjectView): string[] {
  if (object.value === '') return object.parts.flatMap(fieldsOf);
  return [object.role === 'member' ? `${object.name} ${object.value}` : object.value];
}

function valueOf(exception: ExceptionView): string {
  return exception.value.replace(/^\{(.*)\}$/s, '$1') || fieldsOf(exception.object).join(', ');
}

function ExceptionCard({ route, isNewest }: { route: Route; isNewest: boolean }): ReactElement {
  const { exception, standing } = route;
  const ref = useRef<HTMLDivElement>(null);
  useDeparture(ref, burst);
  const { words, tone } = STATES[standing];
  const value = valueOf(exception);
  return (
    <div
      ref={ref}
      className={styles.card}
      role="group"
      aria-label={`Exception ${exception.type}: ${words}`}
      data-card={exception.id}
      data-tone={tone}
      data-state={exception.state}
      data-newest={isNewest}
      {...useLineHover(exception.line)}
    >
      <span className={styles.state}>
        <Zap aria-hidden />
        {words}
      </span>
      <code className={styles.type}>
        <Name>{exception.type}</Name>
      </code>
      {value !== '' && (
        <code className={styles.value} title={value}>
          {value}
        </code>
      )}
    </div>
  );
}
