// How soon a program or link that asks for too much gets its answer, from a cold start and with a 1 GB heap.
import { deflateRawSync } from 'node:zlib';
import { recordProgram } from '../engine';
import { RUNAWAYS } from '../fuzz/runaways';
import { decodeLink } from '../scenario/link';
import { ScenarioError } from '../scenario/schema';
import { atMost, inNewProcess, median, type Row } from './measure';

const ENDLESS_LINK = 'a link that inflates to 200 MB';

function processorSeconds(action: () => void): number {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function timeEndlessLink(): number {
  const link = `#v1=${deflateRawSync(Buffer.alloc(2e8, ' ')).toString('base64url')}`;
  return processorSeconds(() => {
    try {
      decodeLink(link);
    } catch (refusal) {
      if (!(refusal instanceof ScenarioError)) throw refusal;
    }
  });
}

export function probeLimit(name: string): number[] {
  if (name === ENDLESS_LINK) return [timeEndlessLink()];
  const { source, outcome } = RUNAWAYS.find((each) => each.name === name)!;
  const seconds = processorSeconds(() => {
    const recording = recordProgram({ source, compiler: 'gcc' });
    if (recording.result.outcome !== outcome) throw new Error(`${name} ended as ${recording.result.outcome}`);
    recording.snapshotAt(recording.result.steps);
  });
  return [seconds];
}

export function limitRows(): Row[] {
  const timed = [...RUNAWAYS.map(({ name }) => name), ENDLESS_LINK]
    .map((name) => ({ name, seconds: inNewProcess('limit', name)[0] }))
    .toSorted((a, b) => b.seconds - a.seconds);
  return [
    {
      what: `Processor time of ${timed.length} runaways, median`,
      figure: `${median(timed.map(({ seconds }) => seconds)).toFixed(1)} s`,
    },
    ...timed.slice(0, 3).map(({ name, seconds }) => ({
      what: `Among the slowest: ${name}`,
      figure: `${seconds.toFixed(1)} s`,
      target: atMost(seconds, 5, ' s'),
    })),
  ];
}
