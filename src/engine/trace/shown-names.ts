// Names for the panels and the narration, without the library's private ones.
import { declarationOf, typeName } from '../semantics/model/type-names';
import type { Type } from '../semantics/model/types';
import type { TraceEvent } from './events';
import type { ObjectView } from './snapshot';

const PRIVATE_ITERATOR = /\bstd::__\w*iterator</;

/** The library's iterators have no public names of their own, wherever in a name they stand. */
export function publicName(name: string): string {
  const match = PRIVATE_ITERATOR.exec(name);
  if (!match) return name;
  let end = match.index + match[0].length;
  for (let depth = 1; depth > 0 && end < name.length; end++)
    depth += Number(name[end] === '<') - Number(name[end] === '>');
  return `${name.slice(0, match.index)}iterator${publicName(name.slice(end))}`;
}

export function withPublicNames(event: TraceEvent): TraceEvent {
  if (event.kind === 'throw') return { ...event, thrower: publicName(event.thrower) };
  return 'function' in event ? { ...event, function: publicName(event.function) } : event;
}

export const shownType = (type: Type): string => publicName(typeName(type));

const NAME = '\0';

export function typeView(type: Type): Pick<ObjectView, 'type' | 'declarator'> {
  const [before, after] = publicName(declarationOf(type, NAME)).split(NAME);
  return {
    type: shownType(type),
    ...(after ? { declarator: { before: before.replace(/([(:][*&]+) $/, '$1'), after } } : {}),
  };
}
