/** Drops a byte order mark, and ends every line with a plain newline. */
export const normalizeLineEnds = (source: string): string => source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
