import { useState, type ReactNode } from 'react';
import { encode } from 'uqr';
import { currentLinks } from '../state/sharing';
import styles from './dialogs.module.css';

/** The bytes that the largest QR code holds, at the lowest level of error correction. */
const CAPACITY = 2953;
const SHOWN_LINK_LENGTH = 120;

export function QrDialog(): ReactNode {
  const [{ page }] = useState(currentLinks);
  if (page.length > CAPACITY) {
    return (
      <p role="alert">
        This link is too long for a QR code: it has {page.length} characters, and a code holds {CAPACITY}. Shorten the
        program or its notes, or send the link itself.
      </p>
    );
  }
  const { data, size } = encode(page, { ecc: 'L', border: 4 });
  const path = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <>
      <svg className={styles.qr} viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
        <path d={path} />
      </svg>
      {page.length <= SHOWN_LINK_LENGTH && <p className={styles.address}>{page}</p>}
    </>
  );
}
