const STEPPABLE = /\[\[[^\]]*unwind::steppable.*?\]\] ?/;
const MESSAGE = /__UW_MESSAGES_(\w+)/g;
const PRIVATE_PREFIX = /\b__(UW_|unwind_)?(?=[A-Za-z])/g;

export interface Excerpt {
  source: string;
  /** Within `source`, from 1. */
  line: number;
}

/** The steppable function around a line of a header, with its comment, and without what speaks only to the engine. */
export function libraryExcerpt(header: string, line: number): Excerpt {
  const lines = header.split('\n');
  let first = lines.findLastIndex((text, index) => index < line && STEPPABLE.test(text));
  if (first < 0) return { source: header, line };
  const last = lines.indexOf('}', first);
  while (lines[first - 1]?.startsWith('//')) first--;
  const source = lines
    .slice(first, last + 1)
    .join('\n')
    .replace(STEPPABLE, '')
    .replace(' __THROWS_BAD_ALLOC', '')
    .replace('__SIZE_MAX__', 'SIZE_MAX')
    .replace(/__unwind_handler\(__new_slot\)/, 'installed_new_handler()')
    .replace(MESSAGE, (_, name: string) => `"${name.toLowerCase().replaceAll('_', ' ')}"`)
    .replace(PRIVATE_PREFIX, '');
  return { source, line: line - first };
}
