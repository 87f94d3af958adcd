// Raw speed against JSCPP, another C++ interpreter in JavaScript, and what recording adds.
import JSCPP from 'JSCPP';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordProgram, runProgram, type RunRequest } from '../engine';
import { atLeast, atMost, finished, type Row, sideBySide } from './measure';

/** Each reads a number of rounds. A folder of the same names beside the checkout takes the place of ours. */
const PROGRAMS = ['arithmetic', 'calls', 'sieve'];
const FOLDER = ['../shared/bench', 'src/bench/programs'].find((folder) => existsSync(folder)) ?? '.';
const ROUNDS = { unwind: 300, jscpp: 2 };

function runJscpp(source: string, rounds: number): string {
  let output = '';
  JSCPP.run(source, String(rounds), { stdio: { write: (text) => (output += text) } });
  return output;
}

function rowsFor(name: string): Row[] {
  const source = readFileSync(join(FOLDER, `${name}.cpp`), 'utf8');
  const request = (rounds: number): RunRequest => ({ source, compiler: 'gcc', stdin: String(rounds), maxSteps: 3e7 });
  if (runJscpp(source, 1) !== runProgram(request(1)).stdout) throw new Error(`The interpreters disagree on ${name}`);
  const runPlainly = (): unknown => finished(runProgram(request(ROUNDS.unwind)));
  const [plain, jscpp, jscppStart] = sideBySide(
    3,
    runPlainly,
    () => runJscpp(source, ROUNDS.jscpp),
    () => runJscpp(source, 0),
  );
  const [unrecorded, recorded] = sideBySide(9, runPlainly, () =>
    finished(recordProgram(request(ROUNDS.unwind)).result),
  );
  const [ours, theirs] = [plain / ROUNDS.unwind, (jscpp - jscppStart) / ROUNDS.jscpp];
  return [
    {
      what: `${name}: a round against JSCPP`,
      figure: `${(theirs / ours).toFixed(0)}× (${ours.toFixed(2)} ms, ${theirs.toFixed(0)} ms)`,
      target: atLeast(theirs / ours, 100, '×'),
    },
    {
      what: `${name}: recorded against unrecorded`,
      figure: `${(recorded / unrecorded).toFixed(2)}×`,
      target: atMost(recorded / unrecorded, 2, '×'),
    },
  ];
}

export const interpretingRows = (): Row[] => PROGRAMS.flatMap(rowsFor);
