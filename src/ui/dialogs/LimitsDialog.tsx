import { useState, type ReactNode, type SubmitEvent } from 'react';
import { dialectFor } from '../../scenario/schema';
import { formatExactSize, parseCount, parseSize } from '../../scenario/sizes';
import { changeSettings, type Settings } from '../state/editing';
import { showDialog, useStore } from '../state/store';
import styles from './dialogs.module.css';

const COUNT = { parse: parseCount, format: String, advice: 'a whole number from 1' };

const FIELDS = [
  {
    name: 'heap',
    label: 'Heap size',
    parse: parseSize,
    format: formatExactSize,
    advice: 'bytes, or a size such as 64 KB',
  },
  { name: 'failAlloc', label: 'Allocation to fail', ...COUNT },
  { name: 'maxSteps', label: 'Most steps in a run', ...COUNT },
] as const;

export function LimitsDialog(): ReactNode {
  const scenario = useStore((state) => state.scenario);
  const [problem, setProblem] = useState<string>();
  const defaults = {
    heap: formatExactSize(dialectFor(scenario).profile.defaultHeap),
    failAlloc: 'None',
    maxSteps: '5000000',
  };

  function apply(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const settings: Settings = {};
    for (const { name, label, parse, advice } of FIELDS) {
      const text = (form.get(name) as string).trim();
      settings[name] = parse(text);
      if (text && settings[name] === undefined) return setProblem(`${label} must be ${advice}.`);
    }
    changeSettings(settings);
    showDialog(undefined);
  }

  return (
    <form className={styles.form} onSubmit={apply}>
      <p className="soft">An empty field takes the default. Allocations are counted from 1, and 1 KB is 1,000 bytes.</p>
      {FIELDS.map(({ name, label, format }) => (
        <label key={name} className={styles.labelled}>
          {label}
          <input
            className="field"
            name={name}
            defaultValue={scenario[name] === undefined ? '' : format(scenario[name])}
            placeholder={defaults[name]}
          />
        </label>
      ))}
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
      <div className={styles.buttons}>
        <button type="submit" className="button primary">
          Apply
        </button>
      </div>
    </form>
  );
}
