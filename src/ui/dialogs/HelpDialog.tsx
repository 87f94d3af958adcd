import type { ReactNode } from 'react';
import { ACTIONS, keyLabel } from '../actions';
import styles from './dialogs.module.css';

const WITH_KEYS = Object.values(ACTIONS).filter(({ keys }) => keys.length > 0);
const GROUPS = [...new Set(WITH_KEYS.map(({ group }) => group))];

export function HelpDialog(): ReactNode {
  return (
    <>
      <p className="soft">
        While the cursor is in the editor, keys type. <kbd>Esc</kbd> leaves it. Click beside a line number for a
        breakpoint. In a panel, <kbd>↑</kbd> and <kbd>↓</kbd> go from item to item and mark the line of each.
      </p>
      <div className={styles.keys}>
        {GROUPS.map((group) => (
          <div key={group}>
            <h3>{group}</h3>
            <dl>
              {WITH_KEYS.filter((action) => action.group === group).map(({ label, keys }) => (
                <div key={label} className={styles.row}>
                  <dt>{label}</dt>
                  {keys.map((key) => (
                    <dd key={key}>
                      <kbd>{keyLabel(key)}</kbd>
                    </dd>
                  ))}
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </>
  );
}
