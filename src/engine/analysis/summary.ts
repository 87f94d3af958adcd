import { describeEntry, type EntryPath } from '../profiles';
import type { TraceEvent } from '../trace/events';
import { both, type Pair, type Run } from './run';

/** What a compiler does at this event, to follow its name. */
export function deed(event: TraceEvent): string {
  switch (event.kind) {
    case 'throw':
      return `throws ${event.exception.type} on line ${event.line}`;
    case 'catch':
      return `catches ${event.exception.type} on line ${event.line}`;
    case 'barrier':
      return `${event.verdict === 'stops' ? 'stops' : 'lets through'} the exception at ${event.barrier}`;
    case 'no-handler':
      return `finds no handler and ${event.unwinds ? 'unwinds' : 'does not unwind'}`;
    case 'destroy':
      return `destroys ${event.object.name || `a ${event.object.type}`}`;
    case 'call-handler':
      return `calls ${event.handler ?? 'the default handler'}`;
    case 'unexpected':
    case 'terminate':
    case 'abort':
      return `calls ${event.kind}`;
    case 'allocation-failed':
      return `fails to allocate ${event.size} bytes`;
    case 'new-null':
      return `gets null from new and ${event.isChecked ? 'constructs nothing' : 'constructs an object there'}`;
    case 'exit':
      return `exits with status ${event.status}`;
    case 'finding':
      return `has a fault (${event.finding.kind}) on line ${event.finding.line}`;
    case 'end':
      return `ends (${event.ending.outcome})`;
    default:
      return `goes on at line ${event.line}`;
  }
}

/** The standard is named when it, and no entry, may be the cause. */
export function summarize(runs: Pair<Run>, deeds: Pair<string>, rule: EntryPath | undefined): string {
  const namesStandard = !rule && runs[0].compared.std !== runs[1].compared.std;
  const names = both(
    runs,
    ({ profile, compared }) => profile.name + (namesStandard ? ` in ${compared.std.toUpperCase()}` : ''),
  );
  const entries = rule && both(runs, ({ profile }) => describeEntry(profile, rule));
  const [one, other] = entries ?? [];
  if (deeds[0] === deeds[1] && one?.isPhrase && other)
    return `${one.title}: ${names[0]} ${one.text}, but ${names[1]} ${other.text}.`;
  return `${names[0]} ${deeds[0]}, but ${names[1]} ${deeds[1]}.`;
}
