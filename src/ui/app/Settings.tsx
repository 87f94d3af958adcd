import type { ReactNode } from 'react';
import type { CompilerId, Standard } from '../../engine';
import { PROFILES, STANDARDS } from '../../engine/profiles';
import { dialectFor } from '../../scenario/schema';
import { formatExactSize } from '../../scenario/sizes';
import { ACTIONS } from '../actions';
import { ActionButton } from '../controls/ActionButton';
import { changeSettings } from '../state/editing';
import { showDialog, useStore } from '../state/store';
import styles from './Toolbar.module.css';

const HEAP_SIZES = [1e3, 64e3, 1e6, 100e6, 500e6, 1e9, 2e9, 3e9, 8e9];
const OTHER = 'other';

export function Settings(): ReactNode {
  const view = useStore((state) => state.view);
  return (
    <div className={styles.settings}>
      <CompilerPicker />
      <StandardAndHeapPickers />
      <div role="group" aria-label="Mode" className={styles.views}>
        {(['run', 'compare', 'sweep'] as const).map((name) => (
          <ActionButton key={name} action={ACTIONS[name]} aria-pressed={view === name} />
        ))}
      </div>
    </div>
  );
}

function CompilerPicker(): ReactNode {
  const compiler = useStore((state) => state.scenario.compiler);
  return (
    <select
      className={styles.picker}
      aria-label="Compiler"
      value={compiler}
      onChange={({ target }) => changeSettings({ compiler: target.value as CompilerId })}
    >
      {PROFILES.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

function StandardAndHeapPickers(): ReactNode {
  const { profile, standard } = useStore((state) => dialectFor(state.scenario));
  const heap = useStore((state) => state.scenario.heap) ?? profile.defaultHeap;
  const sizes = [...new Set([...HEAP_SIZES, profile.defaultHeap, heap])].sort((first, second) => first - second);

  function chooseHeap(value: string): void {
    if (value === OTHER) showDialog('limits');
    else changeSettings({ heap: Number(value) });
  }

  return (
    <>
      <select
        className={styles.picker}
        aria-label="Standard"
        value={standard}
        onChange={({ target }) => changeSettings({ std: target.value as Standard })}
      >
        {STANDARDS.map((each) => (
          <option key={each} value={each} disabled={!profile.standards.includes(each)}>
            {each.toUpperCase()}
          </option>
        ))}
      </select>
      <select
        className={styles.picker}
        aria-label="Heap size"
        value={heap}
        onChange={({ target }) => chooseHeap(target.value)}
      >
        {sizes.map((size) => (
          <option key={size} value={size}>
            Heap {formatExactSize(size)}
          </option>
        ))}
        <option value={OTHER}>Other size…</option>
      </select>
    </>
  );
}
