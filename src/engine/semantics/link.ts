// What happens at the end of the file: templates are instantiated, and everything that is used must have a definition.
import { CompileFailure, fail, isInLibrary, type Span } from '../syntax/diagnostic';
import { DEFAULT_PRIORITY } from './declarations/attributes';
import { defineFunction } from './declarations/bodies';
import { exceptionsOf, initializeVariable, want } from './declarations/uses';
import { canDefer, deferBody } from './deferred-bodies';
import { isInStd } from './model/spelling';
import { qualifiedName, signatureOf, typeName } from './model/type-names';
import { entriesIn } from './names/shelves';
import { windowsHint } from './names/windows-names';
import type { FunctionSymbol, Use, VariableSymbol } from './symbols';
import { instantiating, recovering, report, type Unit } from './unit';

function defineWanted(unit: Unit, symbol: FunctionSymbol | VariableSymbol, origin: Span): void {
  if (symbol.kind === 'variable') {
    instantiating(unit, origin, () => initializeVariable(symbol));
    if (symbol.isDefined) unit.globals.add(symbol);
    return;
  }
  exceptionsOf(symbol);
  if (canDefer(symbol)) return deferBody(symbol);
  defineFunction(symbol, origin);
  const { fallback } = symbol;
  if (symbol.body || !fallback) return;
  defineFunction(fallback, origin);
  Object.assign(symbol, fallback, { redeclaredAs: undefined });
}

export function instantiateWanted(unit: Unit): void {
  // The list grows while it is read.
  for (const { symbol, origin, depth } of unit.wanted) {
    unit.origin = origin;
    unit.instantiationDepth = depth;
    recovering(unit, () => defineWanted(unit, symbol, origin));
  }
  unit.wanted = [];
  unit.instantiationDepth = 0;
}

/** Whether a real program might find the definition in a library or another file. */
function mayBeDefinedElsewhere(unit: Unit, symbol: Use['symbol']): boolean {
  if (isInStd(symbol) || (symbol.parent?.kind === 'class' && isInStd(symbol.parent))) return true;
  if (symbol.kind === 'variable') return unit.externC.get(symbol.name) === symbol || symbol.name.startsWith('__');
  return (
    isInLibrary(symbol.at) ||
    symbol.isExternC ||
    symbol.attributes.some(({ name }) => name === 'asm' || name === 'weak')
  );
}

function undefinedReference(unit: Unit, { symbol, at, needsStorage }: Use): CompileFailure | undefined {
  const isDefined =
    symbol.kind === 'variable'
      ? symbol.isDefined && !(needsStorage && symbol.lacksStorage)
      : symbol.definition || symbol.body || symbol.name.startsWith('__unwind_');
  if (isDefined) return undefined;
  const name = qualifiedName(symbol);
  if (mayBeDefinedElsewhere(unit, symbol))
    return new CompileFailure(at, `Unwind does not support '${name}', which has no definition here`, 'unsupported');
  if (symbol.kind === 'function')
    return new CompileFailure(
      symbol.isVirtual ? symbol.at : at,
      `undefined reference: '${signatureOf(symbol)}' is declared but never defined`,
    );
  const hint =
    symbol.parent?.kind === 'class'
      ? `. A static member is defined outside its class: '${typeName(symbol.type)} ${name};'`
      : '';
  return new CompileFailure(at, `undefined reference: '${name}' is declared but never defined${hint}`);
}

/** Only what can be reached needs a definition: an inline function that nothing calls is never emitted. */
export function checkDefinitions(unit: Unit, roots: Use[]): void {
  const seen = new Set<Use['symbol']>();
  const pending = roots.toReversed();
  for (let use = pending.pop(); use; use = pending.pop()) {
    if (seen.has(use.symbol) && !use.needsStorage) continue;
    const failure = undefinedReference(unit, use);
    if (failure && use.deadWhen?.some((holds) => holds())) continue;
    seen.add(use.symbol);
    if (failure) report(unit, failure);
    if (use.symbol.kind === 'function') for (const next of use.symbol.uses.toReversed()) pending.push(next);
  }
}

export function findMain(unit: Unit, at: Span): FunctionSymbol {
  const main = entriesIn(unit.global, 'main').find(({ named }) => named.kind === 'function' && named.body)?.named;
  if (main?.kind === 'function') return main;
  const [windowsMain] = entriesIn(unit.global, '_tmain');
  const hint = windowsMain ? `. ${windowsHint('_tmain', unit.dialect)}` : '';
  return fail(windowsMain?.at ?? at, `the program has no 'int main()' to start from${hint}`);
}

export function wantHooks(unit: Unit, names: Iterable<string>): Map<string, FunctionSymbol> {
  const hooks = new Map<string, FunctionSymbol>();
  for (const name of names) {
    const original = unit.findHook(name);
    // A program can supply its own `__cxa_pure_virtual`.
    const fn =
      original?.name.startsWith('__cxa_') && original.redeclaredAs?.definition ? original.redeclaredAs : original;
    if (!fn) continue;
    hooks.set(name, fn);
    want(unit, fn, unit.origin);
  }
  return hooks;
}

/** The library's first, as its headers come before the user's code. */
export function orderedGlobals(unit: Unit, headerNames: string[]): VariableSymbol[] {
  const all = [...unit.globals];
  const position = ({ at }: VariableSymbol): number => headerNames.indexOf(at.file);
  const library = all
    .filter(({ at }) => isInLibrary(at))
    .toSorted((a, b) => position(a) - position(b) || a.at.line - b.at.line);
  const own = all.filter(({ at }) => !isInLibrary(at));
  const byPriority = (a: VariableSymbol, b: VariableSymbol): number =>
    (a.priority ?? DEFAULT_PRIORITY) - (b.priority ?? DEFAULT_PRIORITY);
  const comesFirst = unit.dialect.profile.language.initializesInlineVariablesFirst;
  if (comesFirst) own.sort((a, b) => Number(!!b.isInline) - Number(!!a.isInline));
  return [...library, ...own.toSorted(byPriority)];
}
