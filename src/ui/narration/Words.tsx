import type { ReactElement } from 'react';
import type { Evidence } from '../../engine/profiles';
import type { Tone } from '../stage/vocabulary';
import styles from './narration.module.css';
import type { Sentence } from './sentence';

export function Words({ sentence }: { sentence: Sentence }): ReactElement {
  return (
    <>
      {sentence.map((piece, index) =>
        typeof piece === 'string' ? (
          piece
        ) : (
          <code key={index} className={styles.code}>
            {piece.code}
          </code>
        ),
      )}
    </>
  );
}

const GRADE_TONES: Partial<Record<Evidence['grade'], Tone>> = {
  measured: 'good',
  'published run': 'good',
  inferred: 'warn',
};

export function Grade({ evidence: { grade, source } }: { evidence: Evidence }): ReactElement {
  return (
    <span className={styles.grade} data-tone={GRADE_TONES[grade] ?? 'accent'} title={source}>
      {grade}
    </span>
  );
}
