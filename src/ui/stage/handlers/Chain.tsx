// The road from unexpected through terminate to abort or exit, lit as far as the run has come.
import { ArrowDown, MoveRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { HandlersView } from '../../../engine';
import { Name } from '../parts/Name';
import { useLineHover } from '../scene';
import { SLOT_WORDS } from '../vocabulary';
import styles from './handlers.module.css';

type Link = HandlersView['chain'][number]['link'];

export function Chain({ handlers, justSet }: { handlers: HandlersView; justSet?: string }): ReactElement {
  const { chain, installed } = handlers;
  const isLeft = (link: Link): boolean => chain.slice(0, -1).some((entry) => entry.link === link);
  // A default handler has no link of its own: it has run if the chain has gone on from its caller.
  const entered = (link: Link): boolean =>
    chain.some((entry) => entry.link === link) ||
    (link === 'terminate-handler' && isLeft('terminate')) ||
    (link === 'unexpected-handler' && isLeft('unexpected'));
  const stateOf = (link: Link): LinkState => (chain.at(-1)?.link === link ? 'now' : entered(link) ? 'passed' : 'idle');
  const endsBy = chain.findLast(({ link }) => link === 'abort' || link === 'exit');
  const exitName = endsBy?.link === 'exit' ? endsBy.name.replace(/^std::|\(.*$/g, '') : 'exit';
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
          name={`${exitName}()`}
          state={stateOf('exit')}
          isOrderly
          note={/_exit/i.test(exitName) ? 'statics not destroyed' : 'statics destroyed'}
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

interface HandlerNodeProps {
  installed: HandlersView['installed'][number];
  /** Given when the handler is a link of the chain. */
  state?: LinkState;
  /** This step installed it. */
  isNew: boolean;
}

export function HandlerNode({ installed, state, isNew }: HandlerNodeProps): ReactElement {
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
