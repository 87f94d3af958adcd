/** What a user could see of a run. */
export interface Behaviour {
  outcome: string;
  exitCode?: number;
  stdout: string;
  stderr: string;
}

function firstDifferentLine(stream: string, real: string, ours: string): string {
  const [realLines, ourLines] = [real.split('\n'), ours.split('\n')];
  const found = realLines.findIndex((line, index) => line !== ourLines[index]);
  const index = found < 0 ? realLines.length : found;
  const show = (line: string | undefined): string => (line ? JSON.stringify(line) : 'nothing');
  return `${stream} line ${index + 1} is ${show(ourLines[index])}, expected ${show(realLines[index])}`;
}

/** The first way in which our run differs from the real one, if it does. */
export function describeDifference(real: Behaviour, ours: Behaviour): string | undefined {
  if (ours.stdout !== real.stdout) return firstDifferentLine('stdout', real.stdout, ours.stdout);
  if (ours.outcome !== real.outcome) return `outcome is ${ours.outcome}, expected ${real.outcome}`;
  if (ours.exitCode !== real.exitCode) return `exit code is ${ours.exitCode}, expected ${real.exitCode}`;
  if (ours.stderr !== real.stderr) return firstDifferentLine('stderr', real.stderr, ours.stderr);
  return undefined;
}

/**
 * Why a real run is no standard to be held to, if it is not. Generated programs are well defined and give every
 * object its own number, so a crash, a second destruction or one of an unknown number is a fault of the real compiler.
 */
export function describeMiscompilation(real: Behaviour): string | undefined {
  if (real.outcome === 'segfault') return 'the program crashed';
  const destructions: string[] = real.stdout.match(/^~.*/gm) ?? [];
  const repeated = destructions.find((line, index) => destructions.indexOf(line) < index);
  if (repeated) return `${repeated} ran twice`;
  const built = new Set(real.stdout.match(/(?<=^[^~\n].*)#-?\d+$/gm));
  const stray = destructions.find((line) => !built.has(line.slice(line.lastIndexOf('#'))));
  return stray && `${stray} ran on an object that was never built`;
}
