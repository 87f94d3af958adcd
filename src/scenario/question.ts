// A question holds no answer. Each choice describes a run, and the run that really happened picks among them.
import type { RunResult } from '../engine';
import type { Expectation, Question } from './schema';

export type Choice = NonNullable<Question['choices']>[number];

export const ENDING_CHOICES: Choice[] = [
  { text: 'It exits normally', when: { outcome: ['exit'] } },
  { text: 'It aborts', when: { outcome: ['abort'] } },
  { text: 'It crashes, or its behaviour is undefined', when: { outcome: ['segfault', 'fpe', 'undefined-behavior'] } },
  { text: 'It never ends', when: { outcome: ['limit'] } },
  { text: 'It does not compile', when: { outcome: ['compile-error'] } },
];

function printsInOrder(output: string, pieces: string[]): boolean {
  let position = 0;
  return pieces.every((piece) => {
    const found = output.indexOf(piece, position);
    position = found + piece.length;
    return found >= 0;
  });
}

export function holds(expectation: Expectation, result: RunResult): boolean {
  const { outcome, exitCode, prints = [], omits = [], reports = '', finding } = expectation;
  const kinds: string[] = result.findings.length > 0 ? result.findings.map(({ kind }) => kind) : ['none'];
  // A choice that its author has not finished says nothing about any run.
  const demands = Object.values(expectation).flat();
  if (demands.every((value) => value === '' || value === undefined)) return false;
  return (
    // A program that never started omits everything, which must not count as an answer.
    (outcome ? outcome.includes(result.outcome) : result.steps > 0) &&
    (exitCode === undefined || exitCode === result.exitCode) &&
    printsInOrder(result.stdout, prints) &&
    !omits.some((piece) => result.stdout.includes(piece)) &&
    `${result.stderr}\n${result.dialog ?? ''}`.includes(reports) &&
    (finding === undefined || kinds.includes(finding))
  );
}

/** Spacing and line breaks are not what is being asked. */
export function predictsOutput(prediction: string, { stdout }: RunResult): boolean {
  const words = (text: string): string => text.trim().replace(/\s+/g, ' ');
  return words(prediction) === words(stdout);
}
