// Variables: local, global and static members [dcl.init] [class.static.data].
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Access, Declarator, SimpleDeclaration } from '../../syntax/tree';
import { analyzeInitializer } from '../expressions/analyze';
import { toPrvalue, variableAt } from '../expressions/build';
import type { Initializer } from '../expressions/operands';
import { productOf } from '../expressions/variable-arrays';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { CONST, integerRepresentation, type Type } from '../model/types';
import { homeOf } from '../names/qualified';
import { addName, classOfScope, declaringScope, enclosingNamespace, reenter, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { contextOf } from '../statements/context';
import type { VariableSymbol } from '../symbols';
import { noteDependence } from '../templates/mentions';
import { failWithNotes, hasFeature, slip } from '../unit';
import { applyVariableAttributes, cleanupOf } from './attributes';
import { alignmentOf } from './classes';
import { createHidden, createVariable } from './create';
import { mayBeConstant, setInitializer } from './initial-values';
import { restateVariable } from './restatements';
import { typeOfVariable } from './variable-types';

export function checkNameIsFree(home: Scope, name: string, at: Span): void {
  const isOutermost = home.kind === 'block' && home.sharesNamesWithParent;
  const entries = [...entriesIn(home, name), ...((isOutermost && home.parent?.names.get(name)) || [])];
  const old = entries.find(
    (entry) => !['class', 'enum', 'broken'].includes(entry.named.kind) && isInLibrary(entry.at) === isInLibrary(at),
  );
  if (old)
    failWithNotes(at, `'${name}' is already declared in this scope`, [{ at: old.at, message: 'first declared here' }]);
}

function define(
  scope: Scope,
  variable: VariableSymbol,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  known: Initializer | undefined,
  isLazy: boolean,
): void {
  const isConstexpr = declaration.specifiers.includes('constexpr');
  const run = (): void =>
    setInitializer(
      scope,
      variable,
      known ?? (declarator.initializer && analyzeInitializer(scope, declarator.initializer)),
      isConstexpr,
    );
  variable.isDefined = true;
  variable.at = declarator.at;
  variable.isInline = isLazy || declaration.specifiers.includes('inline');
  variable.isConstant = mayBeConstant(variable, isConstexpr);
  variable.alignment = alignmentOf(scope, declarator.decorations?.alignments ?? []) ?? variable.alignment;
  variable.isThreadLocal = declaration.specifiers.includes('thread_local');
  if (isLazy) {
    variable.initialize = run;
    return;
  }
  run();
  // After the variables of any templates that its initialiser uses.
  if (variable.parent?.kind !== 'function') scope.unit.globals.add(variable);
}

/** An instance of a variable template. */
export function instantiateVariable(
  scope: Scope,
  declaration: SimpleDeclaration,
  declarator: Declarator,
): VariableSymbol {
  const { type, initializer } = typeOfVariable(scope, declaration, declarator, false);
  const variable = createVariable(scope, declarator.name?.last.text ?? '', type, 'static', declarator.at);
  define(scope, variable, declaration, declarator, initializer, true);
  return variable;
}

function giveDimensions(scope: Scope, variable: VariableSymbol, lengths: Expression[]): void {
  const { at } = variable;
  contextOf(scope, at).hasVariableArrays = true;
  variable.dimensions = lengths.map((length) => createHidden(scope, length.type, at, length));
  variable.dynamicLength = productOf(variable.dimensions.map((each) => toPrvalue(scope, variableAt(each, at))));
}

function earlierVariable(
  home: Scope,
  name: string,
  type: Type,
  at: Span,
  isExternC: boolean,
): VariableSymbol | undefined {
  const here = entriesIn(home, name).find(
    (entry) => entry.named.kind === 'variable' && (home.kind === 'class' || isInLibrary(entry.at) === isInLibrary(at)),
  );
  const old = here?.named ?? (isExternC ? home.unit.externC.get(name) : undefined);
  if (old?.kind !== 'variable') return undefined;
  const isSameArray =
    old.type.kind === 'array' &&
    type.kind === 'array' &&
    old.type.element.key === type.element.key &&
    (old.type.length ?? type.length) === (type.length ?? old.type.length);
  if (old.type.key !== type.key && !isSameArray)
    failWithNotes(at, `'${name}' was declared as '${typeName(old.type)}'`, [
      { at: old.at, message: 'first declared here' },
    ]);
  if (old.type.kind === 'array' && old.type.length === undefined) old.type = type;
  return old;
}

export function declareVariable(
  outer: Scope,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  access: Access,
): VariableSymbol {
  const { specifiers } = declaration;
  const { at, initializer: written } = declarator;
  const name = declarator.name?.last.text ?? fail(at, 'this declaration has no name');
  const site = declaringScope(outer);
  const qualifier = homeOf(outer, declarator.name);
  const scope = qualifier ? reenter(qualifier, outer) : outer;
  const isExtern = specifiers.includes('extern');
  const home = qualifier ?? (isExtern ? enclosingNamespace(site) : site);
  const isAutomatic = home.kind === 'block' && !specifiers.includes('static') && !specifiers.includes('thread_local');
  const { type, initializer, lengths } = typeOfVariable(scope, declaration, declarator, isAutomatic);
  if (type.kind === 'void') fail(at, `'${name}' cannot have the type 'void'`);
  if (site.kind === 'class' && site.owner.parent?.kind === 'function')
    fail(at, 'a local class cannot have a static data member');
  if (specifiers.includes('register') && scope.unit.dialect.year >= 2017)
    slip(scope, at, "C++17 removed 'register': leave it out");
  const restated = isExtern && !written ? restateVariable(home, name, type, at) : undefined;
  if (restated) return restated;
  const isExternC =
    declaration.isExternC && home.kind === 'namespace' && !isInLibrary(at) && !specifiers.includes('static');
  const old = home.kind === 'namespace' || qualifier ? earlierVariable(home, name, type, at, isExternC) : undefined;
  if (old && !isInLibrary(at) && !!old.isThreadLocal !== specifiers.includes('thread_local'))
    fail(at, `every declaration of '${name}' must be 'thread_local', or none`);
  if (old && specifiers.includes('static'))
    fail(at, qualifier ? "'static' is written only inside the class" : `'${name}' is already declared`);
  // The definition for every instance of a class gives way to one for this instance [temp.expl.spec].
  if (old?.isSpecialization && outer.kind === 'template') return old;
  if (qualifier && !old) fail(at, `'${qualifier.owner.name}' has no static member named '${name}'`);
  if (!old) checkNameIsFree(home, name, at);
  const variable =
    old ??
    Object.assign(createVariable(home, name, type, isAutomatic ? 'automatic' : 'static', at), {
      isDefined: false,
    });
  if (lengths) giveDimensions(scope, variable, lengths);
  variable.isThreadLocal = specifiers.includes('thread_local');
  if (isExternC) scope.unit.externC.set(name, variable);
  if (isAutomatic && !isInLibrary(at) && !declaration.defines)
    noteDependence(scope, variable, declarator.type, initializer !== undefined);

  if (site.kind === 'block' && isExtern && site.names.get(name)?.some(({ named }) => named !== variable))
    checkNameIsFree(site, name, at);
  if (!qualifier) addName(site, name, variable, at, access);
  if (!old && home !== site) addName(home, name, variable, at).isHidden = true;
  const isInClass = site.kind === 'class';
  const isInline = specifiers.includes('inline') || specifiers.includes('constexpr');
  if (isInClass && written && !isInline && !(type.cv & CONST && integerRepresentation(type))) {
    fail(at, `'${name}' is a static member, so it gets its value outside the class, or must be declared 'inline'`);
  }
  applyVariableAttributes(scope, variable, declarator, isExtern);
  const isFromLinker =
    name === '__dso_handle' && !variable.isDefined && scope.unit.dialect.profile.layout.abi === 'itanium';
  if (!written && !isFromLinker && (isExtern || (isInClass && !isInline))) return variable;
  if (variable.isDefined) {
    // The definition of a constant that has its value in the class.
    if (home.kind === 'class' && !written && variable.type.cv & CONST)
      return Object.assign(variable, { lacksStorage: false });
    if (!variable.initialize)
      failWithNotes(at, `'${name}' is defined twice`, [{ at: variable.at, message: 'first defined here' }]);
  }
  variable.lacksStorage =
    isInClass &&
    !isInLibrary(at) &&
    !specifiers.includes('inline') &&
    !(isInline && hasFeature(scope, 'inline-variables', at));
  const isLazy =
    home.kind !== 'block' &&
    (isInLibrary(at) || (!!classOfScope(home)?.isLazy && (isInClass || outer.kind === 'template')));
  define(scope, variable, declaration, declarator, initializer, isLazy);
  if (isAutomatic) variable.cleanup = cleanupOf(scope, variable, declarator);
  return variable;
}
