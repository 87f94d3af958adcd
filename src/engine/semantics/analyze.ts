// Semantic analysis: from a translation unit to a program.
import type { Dialect } from '../profiles/profile';
import { CompileFailure, type Problem, type Span, USER_FILE } from '../syntax/diagnostic';
import type { Header, TranslationUnit } from '../syntax/tree';
import { addStartupCalls } from './declarations/attributes';
import { defineFunction } from './declarations/bodies';
import { awaitsCompletion } from './declarations/classes';
import { declareAll } from './declarations/declare';
import { initializeVariable } from './declarations/uses';
import { functionAt, headerDeclaring, hooksOf, withIncludes } from './library';
import { checkDefinitions, findMain, instantiateWanted, orderedGlobals, wantHooks } from './link';
import type { Program } from './model/program';
import { targetOf } from './model/target';
import type { Scope } from './names/scope';
import { shelfOf, shelve } from './names/shelves';
import { asClass, asField, asFunction, asVariable } from './symbols';
import { standardType } from './types/standard-types';
import { instantiating, type Unit } from './unit';

export interface Library {
  runtime: Header;
  /** For a program that names a builtin function. */
  builtins?: Header;
  /** The standard headers that may declare a name. Loading them is slow, so it is done only to explain an error. */
  headersMentioning: (name: string) => Header[];
}

const START: Span = { file: USER_FILE, line: 1, column: 1, endLine: 1, endColumn: 1 };

function createUnit(source: TranslationUnit, dialect: Dialect, included: Set<Header>, library: Library): Unit {
  const target = targetOf(dialect);
  const global = {
    kind: 'namespace',
    names: new Map(),
    isUnevaluated: false,
    isPattern: false,
    owner: { kind: 'namespace', id: 0, name: '', at: START, isInline: false },
  } satisfies Omit<Scope, 'unit'>;
  const unit: Unit = {
    dialect,
    target,
    problems: [],
    errorCount: 0,
    nextId: 1,
    origin: START,
    instantiationDepth: 0,
    instantiationCount: 0,
    expansionCount: 0,
    expressionCount: 0,
    candidateCount: 0,
    wanted: [],
    roots: [],
    globals: new Set(),
    startupFunctions: new Set(),
    externC: new Map(),
    ordinals: new Map(),
    source: source.declarations,
    lastScopeOf: new Map(),
    included: new Set([...included].map(({ name }) => name)),
    // Nearly every header mentions a name of one letter, and none declares one.
    headerDeclaring: (name) => (name.length > 1 ? headerDeclaring(name, library.headersMentioning(name)) : undefined),
    findHook: (name) => functionAt(unit.global, hooksOf(library.runtime).get(name) ?? ['']),
    constants: {
      target,
      spentSteps: 0,
      define: (fn) => {
        if (fn.isImplicit || fn.parent?.kind !== 'class' || !awaitsCompletion(asClass(fn.parent)))
          defineFunction(asFunction(fn), unit.origin);
      },
      constantCapturedIn: (field) => asField(field).constant,
      initialize: (variable) => instantiating(unit, unit.origin, () => initializeVariable(asVariable(variable))),
    },
    get global(): Scope {
      return scope;
    },
  };
  const scope: Scope = { ...global, unit };
  return unit;
}

function link(unit: Unit, headers: Set<Header>, library: Library): Program | undefined {
  const hooks = wantHooks(unit, hooksOf(library.runtime).keys());
  const typeInfo = standardType(unit.global, 'type_info', 'typeinfo', START);
  addStartupCalls(unit);
  instantiateWanted(unit);
  if (unit.errorCount > 0) return undefined;
  const main = findMain(unit, START);
  checkDefinitions(unit, unit.roots);
  if (unit.errorCount > 0 || typeInfo.kind !== 'class') return undefined;
  return {
    target: unit.target,
    main,
    hooks,
    typeInfo: typeInfo.entity,
    globals: orderedGlobals(
      unit,
      [...headers].map(({ name }) => name),
    ),
  };
}

export function analyze(
  source: TranslationUnit,
  dialect: Dialect,
  library: Library,
): { program?: Program; problems: Problem[] } {
  const included = withIncludes(source.includes.map(({ header }) => header));
  const headers = withIncludes([library.runtime, ...included, ...(library.builtins ? [library.builtins] : [])]);
  const unit = createUnit(source, dialect, included, library);
  const { problems } = unit;
  try {
    for (const { declarations } of headers) shelve(unit.global, shelfOf(declarations));
    declareAll(unit.global, source.declarations);
    return { program: link(unit, headers, library), problems };
  } catch (error) {
    if (error instanceof RangeError)
      problems.push({
        severity: 'error',
        at: unit.origin,
        message: 'the program is nested too deeply to compile, which is a limit',
        refusal: 'limit',
      });
    else if (!(error instanceof CompileFailure)) throw error;
    else if (error.message)
      problems.push({
        severity: 'error',
        at: error.at.file === USER_FILE ? error.at : unit.origin,
        message: error.message,
        refusal: error.refusal,
      });
    return { problems };
  }
}
