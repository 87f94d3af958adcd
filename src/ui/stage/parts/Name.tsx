import { Fragment, type ReactElement } from 'react';
import styles from './parts.module.css';

const JOINT = /(?<=_)|(?<=[a-z])(?=[A-Z])/;

/** A C++ name that wraps at its joints, and inside a word only when that word alone is too long. */
export function Name({ children }: { children: string }): ReactElement {
  return (
    <>
      {children.split(/(?<=::|[<.])|( )/).map((piece: string | undefined, index) => (
        <Fragment key={index}>
          {piece && JOINT.test(piece) ? <Joints word={piece} /> : piece}
          <wbr />
        </Fragment>
      ))}
    </>
  );
}

function Joints({ word }: { word: string }): ReactElement {
  return (
    <span className={styles.word}>
      {word.split(JOINT).map((piece, index) => (
        <Fragment key={index}>
          {piece}
          <wbr />
        </Fragment>
      ))}
    </span>
  );
}
