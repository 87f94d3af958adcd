import type { EventKind, TraceEvent } from '../../engine';
import { formatNumber } from '../stage/format';

export type EventOf<Kind extends EventKind> = TraceEvent & { kind: Kind };

/** Prose, with the program's own names set apart. They are never parsed, so any text is safe in them. */
export type Sentence = (string | { code: string })[];

/** A template whose strings are code. Prose goes in as a nested sentence. */
export function say(prose: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return prose.flatMap((text, index): Sentence => {
    const value = values.at(index) ?? [];
    if (typeof value === 'string') return [text, { code: value }];
    return typeof value === 'number' ? [text, formatNumber(value)] : [text, ...value];
  });
}

export function plainText(sentence: Sentence): string {
  return sentence.map((piece) => (typeof piece === 'string' ? piece : piece.code)).join('');
}

export interface Telling {
  /** What has just happened. */
  sentence: Sentence;
  /** Why it must be so, and the clause of the standard that says it. */
  rule?: { text: string; clause?: string };
}

export function tell(sentence: Sentence, text?: string, clause?: string): Telling {
  return { sentence, rule: text === undefined ? undefined : { text, clause } };
}
