import { GitFork, X } from 'lucide-react';
import { useId, useMemo, type ReactElement } from 'react';
import type { RunResult } from '../../engine';
import type { CompilerId } from '../../engine/profiles';
import { firstError } from '../../scenario/results';
import type { ShownSnapshot } from '../../worker/client';
import parts from '../stage/parts/parts.module.css';
import { outcomeWords } from '../stage/vocabulary';
import { differencesOf, type Differences } from './differences';
import { narrate } from './narrate';
import styles from './narration.module.css';
import { tell, type Telling } from './sentence';
import { Grade, Words } from './Words';

export interface NarrationProps {
  snapshot: ShownSnapshot | undefined;
  result?: RunResult;
  compiler: CompilerId;
  isOutputHidden: boolean;
  /** The program does not compile, and the class is not to know yet. */
  isErrorSecret: boolean;
}

function tellRefusal(result: RunResult, isSecret: boolean): Telling {
  if (isSecret) return tell(['The program is about to be compiled and run.']);
  const first = firstError(result) ?? result.diagnostics.at(0);
  const detail = first ? `Line ${first.line}: ${first.message}` : (result.ending?.cause ?? '');
  return tell([`${outcomeWords(result)}. ${detail}`]);
}

export function Narration({ snapshot, result, compiler, isOutputHidden, isErrorSecret }: NarrationProps): ReactElement {
  const telling =
    result?.steps === 0 ? tellRefusal(result, isErrorSecret) : snapshot && narrate(snapshot, isOutputHidden);
  // What other compilers do would tell what this one does.
  const entry = isOutputHidden && snapshot?.ending ? undefined : snapshot?.event.rule;
  const differences = useMemo(() => (entry ? differencesOf(entry, compiler) : undefined), [entry, compiler]);
  return (
    <div className={styles.container}>
      <div className={styles.narration}>
        <div className={styles.telling}>
          <p role="status" aria-label="Narration" className={styles.sentence}>
            {telling && <Words sentence={telling.sentence} />}
          </p>
          <p className={styles.rule}>
            {telling?.rule?.text} {telling?.rule?.clause && <cite>[{telling.rule.clause}]</cite>}
          </p>
        </div>
        {differences && <OtherCompilers differences={differences} />}
      </div>
    </div>
  );
}

function OtherCompilers({ differences: { title, behaviours } }: { differences: Differences }): ReactElement {
  const id = useId();
  const [own, other] = behaviours;
  const [selected] = own.compilers;
  return (
    <>
      <button type="button" className={styles.others} popoverTarget={id}>
        <GitFork aria-hidden />
        <span>
          <b>{other ? 'Compilers differ' : 'All compilers agree'}</b> · {selected.name}:{' '}
          <Grade evidence={selected.evidence} />
        </span>
        {other && (
          <span className={styles.example}>
            {other.compilers[0].name} {other.text}
          </span>
        )}
      </button>
      <div id={id} popover="auto" role="dialog" aria-label={title} tabIndex={0} className={styles.popover}>
        <header>
          <h2>{title}</h2>
          <button
            type="button"
            className={parts.button}
            aria-label="Close"
            popoverTarget={id}
            popoverTargetAction="hide"
          >
            <X aria-hidden />
          </button>
        </header>
        {behaviours.map(({ text, compilers }) => (
          <table key={text}>
            <caption>… {text}</caption>
            <tbody>
              {compilers.map(({ id, name, evidence }) => (
                <tr key={id} aria-current={id === selected.id}>
                  <th scope="row">{name}</th>
                  <td>
                    <Grade evidence={evidence} /> <small>{evidence.source}</small>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </>
  );
}
