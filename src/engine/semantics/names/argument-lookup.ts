// Argument-dependent lookup [basic.lookup.argdep].
import type { Span } from '../../syntax/diagnostic';
import type { Operand } from '../expressions/operands';
import type { Owner, TemplateArgument } from '../model/entities';
import type { Type } from '../model/types';
import { asClass, asEnum, asTemplate, type ClassSymbol, type Entry, friendKey, isCallable } from '../symbols';
import { completeClass } from '../types/completeness';
import { merged, namespaceEntries } from './lookup';
import { enclosingNamespace, type Scope } from './scope';
import { entriesIn } from './shelves';

interface Associated {
  at: Span;
  classes: Set<ClassSymbol>;
  namespaces: Set<Scope>;
  visited: Set<ClassSymbol>;
}

function addHome(found: Associated, scope: Scope, parent?: Owner): void {
  if (parent?.kind === 'class') found.classes.add(asClass(parent));
  let home = enclosingNamespace(scope);
  while (home.parent?.inlineNamespaces?.includes(home)) home = home.parent;
  found.namespaces.add(home);
}

function addClassAndBases(found: Associated, cls: ClassSymbol): void {
  found.classes.add(cls);
  addHome(found, cls.scope);
  for (const base of cls.bases) addClassAndBases(found, base.entity);
}

function addArgument(found: Associated, argument: TemplateArgument): void {
  if (argument.kind === 'type') addType(found, argument.type);
  if (argument.kind === 'template') addHome(found, asTemplate(argument.template).primary.scope);
  if (argument.kind === 'pack') for (const element of argument.elements) addArgument(found, element);
}

function addType(found: Associated, type: Type): void {
  if (type.kind === 'class') {
    const cls = asClass(type.entity);
    if (found.visited.has(cls)) return;
    found.visited.add(cls);
    completeClass(cls, found.at);
    addClassAndBases(found, cls);
    addHome(found, cls.scope, cls.parent);
    for (const argument of cls.templateArguments ?? []) addArgument(found, argument);
  } else if (type.kind === 'enum') addHome(found, asEnum(type.entity).scope, type.entity.parent);
  else if (type.kind === 'pointer' || type.kind === 'reference') addType(found, type.to);
  else if (type.kind === 'array') addType(found, type.element);
  else if (type.kind === 'member-pointer') for (const part of [type.owner, type.to]) addType(found, part);
  else if (type.kind === 'function') for (const part of [type.result, ...type.parameters]) addType(found, part);
}

/** `ordinary`, with the functions that the arguments' namespaces and classes add. */
export function withArgumentLookup(
  ordinary: Entry[],
  name: string,
  operands: Operand[],
  at: Span,
  seesLater = true,
): Entry[] {
  const found: Associated = { at, classes: new Set(), namespaces: new Set(), visited: new Set() };
  for (const operand of operands) {
    if ('type' in operand) addType(found, operand.type);
    else if (operand.kind === 'overloads') {
      for (const { named } of operand.entries) if (named.kind === 'function') addType(found, named.type);
    }
  }
  if (found.namespaces.size === 0) return ordinary;
  const query = { name, at, mode: 'any', seesLater } as const;
  const entries = [...ordinary];
  for (const scope of found.namespaces) entries.push(...namespaceEntries(scope, query));
  for (const cls of found.classes) entries.push(...entriesIn(cls.scope, friendKey(name)));
  return merged(
    entries.filter(({ named }) => isCallable(named)),
    query,
  );
}
