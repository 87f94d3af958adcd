import type { ReactElement } from 'react';
import type { HandlersView, Snapshot } from '../../../engine';
import { Panel } from '../parts/Panel';
import { isChainLit, type Spotlight } from '../spotlight';
import { CAUSE_WORDS, isNewHandlerSlot, SLOT_WORDS } from '../vocabulary';
import { Chain, HandlerNode } from './Chain';
import styles from './handlers.module.css';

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
  // The chain has a place for the other handlers. While it is lit, a new handler that was never set is only noise.
  const slots = handlers.installed.filter(({ slot, handler }) =>
    isNewHandlerSlot(slot) ? !isLit || handler : !showsChain && handler,
  );
  const justSet = snapshot?.event.kind === 'set-handler' ? snapshot.event.slot : undefined;
  return (
    <Panel name="Handlers" tone={isLit ? 'bad' : undefined} className={className}>
      <div className={styles.body} data-lit={isLit}>
        {isLit && (
          <p className={styles.cause}>
            <b>Because</b> {causeWords(handlers)}
          </p>
        )}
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

function causeWords({ cause, chain: [{ link }] }: HandlersView): string {
  if (cause) return CAUSE_WORDS[cause];
  if (link === 'abort') return 'the program or its library called abort()';
  return CAUSE_WORDS[link === 'unexpected' ? 'unexpected' : 'called'];
}
