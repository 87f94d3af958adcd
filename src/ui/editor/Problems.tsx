import { CircleX, Gauge, Info, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../engine';
import { ACTIONS } from '../actions';
import { repairPastedSource } from '../state/editing';
import { visibleSnapshot } from '../state/secrets';
import { IS_EMBEDDED, useStore } from '../state/store';
import styles from './editor.module.css';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
const LISTED = 20;

interface Props {
  diagnostics: Diagnostic[];
  onGoTo: (line: number, column: number) => void;
}

/** What can be acted on from the editor. The console lists the errors of a program that does not build. */
export function Problems({ diagnostics, onGoTo }: Props): ReactNode {
  const damage = useStore((state) => state.run?.pasteDamage);
  const isAtLimit = useStore((state) => visibleSnapshot(state)?.ending?.outcome === 'limit' && state.view === 'run');
  const isInConsole = useStore((state) => state.view === 'run' && !state.snapshot);

  if (damage) {
    return (
      <div className={styles.advice} role="alert">
        <p>
          <b>Line {damage.line}:</b> {damage.message}.
        </p>
        <button type="button" className="button primary" onClick={repairPastedSource}>
          <Wrench /> Repair
        </button>
      </div>
    );
  }
  if (isAtLimit && !IS_EMBEDDED) {
    return (
      <div className={styles.advice}>
        <p>The run was stopped at a limit. Its steps so far are on the timeline.</p>
        <button type="button" className="button" onClick={ACTIONS.limits.run}>
          <Gauge /> Limits
        </button>
      </div>
    );
  }
  if (isInConsole || diagnostics.length === 0) return null;
  return (
    <ul className={styles.problems} aria-label="Diagnostics">
      {diagnostics.slice(0, LISTED).map(({ severity, line, column, message }, index) => {
        const Icon = ICONS[severity];
        return (
          <li key={index}>
            <button type="button" data-severity={severity} onClick={() => onGoTo(Math.max(line, 1), column)}>
              <Icon role="img" aria-label={severity} />
              <span>
                {line > 0 && <b>Line {line}: </b>}
                {message}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
