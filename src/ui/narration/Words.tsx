import type { ReactElement } from 'react';
import type { Evidence } from '../../engine/profiles';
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

export function Grade({ evidence: { grade, source } }: { evidence: Evidence }): ReactElement {
  const tone = grade === 'measured' || grade === 'published run' ? 'good' : grade === 'inferred' ? 'warn' : 'accent';
  return (
    <span className={styles.grade} data-tone={tone} title={source}>
      {grade}
    </span>
  );
}
