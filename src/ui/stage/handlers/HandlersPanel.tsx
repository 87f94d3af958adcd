import { ArrowDown, MoveRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { HandlersView, Snapshot } from '../../../engine';
import { Name } from '../parts/Name';
import { Panel } from '../parts/Panel';
import { useLineHover } from '../scene';
import { isChainLit, type Spotlight } from '../spotlight';
import { CAUSE_WORDS, SLOT_WORDS } from '../vocabulary';
import styles from './handlers.module.css';

type Installed = HandlersView['installed'][number];
type Link = HandlersView['chain'][number]['link'];

interface HandlersPanelProps {
  snapshot: Snapshot | undefined;
  spotlight: Spotlight;
  className?: string;
}

const NO_HANDLERS: HandlersView = { installed: [], chain: [] };

export function HandlersPanel({ snapshot, spotlight, className }: HandlersPanelProps): ReactElement {
  const handlers = snapshot?.handlers ?? NO_HANDLERS;
  const isLit = isChainLit(handlers);
  const showsChain = snapshot !== undefined && (spotlight === 'stack' || spotlight === 'handlers');
  const slots = handlers.installed.filter(({ slot, handler }) =>
    slot === 'new' || slot === 'mfc-new' ? !isLit || handler : !showsChain && handler,
  );
  const justSet = snapshot?.event.kind === 'set-handler' ? snapshot.event.slot : undefined;
  return (
    <Panel name="Handlers" tone={isLit ? 'bad' : undefined} className={className}>
      <div className={styles.body} data-lit={isLit}>
        {isLit && <Cause handlers={handlers} />}
        {showsChain && <Chain handlers={handlers} justSet={justSet} />}
        {slots.length > 0 && (
          <ul className={styles.slots}>
            {slots.map((installed) => (
              <li key={installed.slot}>
                <span>{SLOT_WORDS[installed.slot]}</span>
                <HandlerNode installed={installed} isNew={justSet === installed.slot} />
              </li>
            ))}
          </ul>
        )}
      </div>
    </Panel>
  );
}

function Cause({ handlers: { cause, chain } }: { handlers: HandlersView }): ReactElement {
  const words = CAUSE_WORDS[cause ?? (chain[0].link === 'unexpected' ? 'unexpected' : 'called')];
  return (
    <p className={styles.cause}>
      <b>Because</b> {!cause && chain[0].link === 'abort' ? 'the program or its library called abort()' : words}
    </p>
  );
}

function Chain({ handlers, justSet }: { handlers: HandlersView; justSet?: string }): ReactElement {
  const { chain, installed } = handlers;
  const isLeft = (link: Link): boolean => chain.slice(0, -1).some((entry) => entry.link === link);
  // A default handler has no link of its own: it has run if the chain has gone on from its caller.
  const entered = (link: Link): boolean =>
    chain.some((entry) => entry.link === link) ||
    (link === 'terminate-handler' && isLeft('terminate')) ||
    (link === 'unexpected-handler' && isLeft('unexpected'));
  const stateOf = (link: Link): LinkState => (chain.at(-1)?.link === link ? 'now' : entered(link) ? 'passed' : 'idle');
  const endsBy = chain.findLast(({ link }) => link === 'abort' || link === 'exit');
  const stages = (['unexpected', 'terminate'] as const).flatMap((slot) => {
    const found = installed.find((entry) => entry.slot === slot);
    return found ? [{ slot, installed: found }] : [];
  });
  return (
    <ol className={styles.chain}>
      {stages.map(({ slot, installed }) => (
        <li key={slot} className={styles.stage}>
          <LinkNode name={`${slot}()`} state={stateOf(slot)} />
          <MoveRight aria-hidden className={styles.arrow} data-lit={entered(`${slot}-handler`)} />
          <HandlerNode installed={installed} state={stateOf(`${slot}-handler`)} isNew={justSet === slot} />
          <ArrowDown
            aria-hidden
            className={`${styles.arrow} ${styles.down}`}
            data-lit={entered(slot) && (slot === 'unexpected' ? entered('terminate') : endsBy !== undefined)}
          />
        </li>
      ))}
      <li className={styles.stage}>
        <LinkNode name="abort()" state={stateOf('abort')} note="statics not destroyed" />
        <span className={styles.or}>or</span>
        <LinkNode
          name={endsBy?.link === 'exit' ? `${endsBy.name.replace(/^std::|\(.*$/g, '')}()` : 'exit()'}
          state={stateOf('exit')}
          isOrderly
          note={endsBy?.link === 'exit' && /_exit/i.test(endsBy.name) ? 'statics not destroyed' : 'statics destroyed'}
        />
      </li>
    </ol>
  );
}

type LinkState = 'idle' | 'passed' | 'now';
const LINK_WORDS: Record<LinkState, string> = { idle: 'not entered', passed: 'entered', now: 'running' };

interface LinkNodeProps {
  name: string;
  state: LinkState;
  note?: string;
  isOrderly?: boolean;
}

function LinkNode({ name, state, note, isOrderly = false }: LinkNodeProps): ReactElement {
  return (
    <div
      className={styles.node}
      role="group"
      aria-label={`${name}: ${LINK_WORDS[state]}`}
      data-state={state}
      data-tone={isOrderly ? 'good' : 'bad'}
    >
      <code>{name}</code>
      {note && state !== 'idle' && <small>{note}</small>}
    </div>
  );
}

function HandlerNode({
  installed,
  state,
  isNew,
}: {
  installed: Installed;
  state?: LinkState;
  isNew: boolean;
}): ReactElement {
  const { slot, handler, line, isRunning } = installed;
  const shown = state ?? (isRunning ? 'now' : 'idle');
  const name = handler ?? (slot === 'new' ? 'none set' : 'default');
  return (
    <div
      key={name}
      className={styles.node}
      role="group"
      aria-label={`${SLOT_WORDS[slot]} ${name}: ${LINK_WORDS[shown]}`}
      data-state={shown}
      data-tone={state ? 'bad' : 'accent'}
      data-installed={handler !== undefined}
      data-new={isNew}
      {...useLineHover(line)}
    >
      {handler ? (
        <code>
          <Name>{handler}</Name>
        </code>
      ) : (
        name
      )}
    </div>
  );
}
