import { Fragment, type ReactElement } from 'react';

/** A C++ name that wraps at its joints rather than in the middle of a word. */
export function Name({ children }: { children: string }): ReactElement {
  return (
    <>
      {children.split(/(?<=::|[<(,_])/).map((piece, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {piece}
        </Fragment>
      ))}
    </>
  );
}
