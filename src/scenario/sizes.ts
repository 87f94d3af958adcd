const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** Reads `4096`, `64K`, `1.5 GB` or `2GiB`. K is 1,000 and KiB is 1,024. Undefined for anything else. */
export function parseSize(text: string): number | undefined {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([KMGT])(I)?)?B?$/.exec(text.trim().toUpperCase());
  if (!match) return undefined;
  const [, amount, prefix, binary] = match;
  if (!prefix && amount.includes('.')) return undefined;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** UNITS.indexOf(`${prefix ?? ''}B`));
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}

/** Exact, so that `parseSize` gives the same number back. */
export function formatExactSize(bytes: number): string {
  const power = UNITS.findLastIndex((_, index) => bytes >= 1000 ** index && (bytes * 10) % 1000 ** index === 0);
  return power < 0 ? '0 B' : `${bytes / 1000 ** power} ${UNITS[power]}`;
}

/** A whole number from 1, or undefined. */
export function parseCount(text: string): number | undefined {
  return /^0*[1-9]\d*$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}
