import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { realCommand } from '../../scenario/real-command';
import { dialectFor } from '../../scenario/schema';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { useStore } from '../state/store';
import { Copyable } from './Copyable';
import styles from './dialogs.module.css';

export function CommandDialog(): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const { build, run, caveats } = realCommand(scenario);
  return (
    <>
      <p className="soft">
        These commands try the same program on a real {dialectFor(scenario).profile.name}. {caveats.join(' ')}
      </p>
      <Copyable label="Build" text={build} />
      <Copyable label="Run" text={run} />
      <div className={styles.buttons}>
        <ActionButton action={ACTIONS.download} icon={Download} />
      </div>
    </>
  );
}
