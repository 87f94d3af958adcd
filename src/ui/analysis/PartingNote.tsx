import type { ReactElement, ReactNode } from 'react';
import type { Parting } from '../../engine';
import { describeEntry, findProfile } from '../../engine/profiles';
import { Grade } from '../narration/Words';
import styles from './compare.module.css';

/** Why two groups part: the profile entry, and the evidence for each side of it. */
export function PartingNote({ parting, children }: { parting: Parting; children: ReactNode }): ReactElement {
  const { rule, sides, summary } = parting;
  const entries = sides.flatMap(({ compiler }) => {
    const profile = findProfile(compiler);
    const entry = profile && rule && describeEntry(profile, rule);
    return entry ? [{ ...entry, name: profile.name }] : [];
  });
  return (
    <div className={styles.parting} role="group" aria-label="Where they part">
      <div>
        <p>{summary}</p>
        {entries.length > 0 && (
          <p className={styles.evidence}>
            <code>{rule}</code>
            {entries.map(({ name, evidence }) => (
              <span key={name}>
                {name}: <Grade evidence={evidence} />
              </span>
            ))}
          </p>
        )}
      </div>
      {children}
    </div>
  );
}
