import { describe, expect, test } from 'vitest';
import { runProgram } from '../trace';
import wellFormed from './well-formed.txt?raw';

// Each row is a program, what it shows, and perhaps a standard. A pilcrow stands for a line end.
describe('a program that GCC 12 runs to exit status 0', () => {
  const rows = wellFormed
    .trim()
    .split('\n')
    .map((line) => line.split('  // '));
  test.each(rows.map(([text, subject, std]) => [subject, text, std]))('%s', (_, text, std) => {
    const source = text.replaceAll(' ¶ ', '\n') + (text.includes('main(') ? '' : '\nint main() {}');
    const { outcome, exitCode, diagnostics } = runProgram({ source, compiler: 'gcc', std });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect({ outcome, exitCode, errors }).toEqual({ outcome: 'exit', exitCode: 0, errors: [] });
  });
});
