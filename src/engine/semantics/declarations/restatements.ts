// A program may declare a piece of the runtime for itself, in place of including its header. The linker would take it for
// the real one, so here the name comes to mean the library's.
import { isInLibrary, type Span } from '../../syntax/diagnostic';
import type { ClassSyntax, DeclarationSyntax, NamePart } from '../../syntax/tree';
import { sameUnqualified, type Type } from '../model/types';
import { addName, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import type { ClassSymbol, Named, VariableSymbol } from '../symbols';

/** The library's entity that a declaration in `home` names again, though no header has shown it. */
function unseenInRuntime(home: Scope, name: string, at: Span): Named | undefined {
  if (isInLibrary(at) || home.owner.name !== 'std' || home.parent !== home.unit.global) return undefined;
  const entries = entriesIn(home, name);
  return entries.some((entry) => home.unit.included.has(entry.at.file))
    ? undefined
    : entries.find((entry) => isInLibrary(entry.at))?.named;
}

const onlyDeclaresFunctions = (member: DeclarationSyntax): boolean =>
  member.kind === 'access' ||
  (member.kind === 'simple' && member.declarators.every(({ type, body }) => type.kind === 'function' && !body));

/** A definition with data or code of its own is the program's own class, except that `typeid` has only one. */
export function restateClass(home: Scope, { text, at }: NamePart, definition?: ClassSyntax): ClassSymbol | undefined {
  const cls = unseenInRuntime(home, text, at);
  if (cls?.kind !== 'class') return undefined;
  const isRestatement = !definition || text === 'type_info' || definition.members.every(onlyDeclaresFunctions);
  // What a forward declaration made visible gives way to this one.
  home.names.set(
    text,
    entriesIn(home, text).filter(({ named, at: place }) => isInLibrary(place) || named !== cls),
  );
  if (isRestatement) addName(home, text, cls, at);
  return isRestatement ? cls : undefined;
}

export function restateVariable(home: Scope, name: string, type: Type, at: Span): VariableSymbol | undefined {
  const variable = unseenInRuntime(home, name, at);
  if (variable?.kind !== 'variable' || !sameUnqualified(variable.type, type)) return undefined;
  addName(home, name, variable, at);
  return variable;
}
