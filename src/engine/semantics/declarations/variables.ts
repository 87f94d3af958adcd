// Variables: local, global and static members [dcl.init] [class.static.data].
import { CompileFailure, fail, isInLibrary, type Span, unsupported } from '../../syntax/diagnostic';
import type { Access, Declarator, SimpleDeclaration, TypeSyntax } from '../../syntax/tree';
import { evaluateInitializer, foldInteger, isConstantInitializer } from '../constants';
import { aggregateFrom } from '../conversions/aggregates';
import { constructorsOf, copyInitialize, initialize } from '../conversions/initialization';
import { extendTemporaries } from '../conversions/lifetime';
import { analyzeExpression, analyzeInitializer } from '../expressions/analyze';
import { toIntegral } from '../expressions/contextual';
import { declaredTypeOf } from '../expressions/decltype';
import type { Initializer } from '../expressions/operands';
import { destructorOf } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { addCv, CONST, innermostElement, integerRepresentation, type Type, VOLATILE } from '../model/types';
import { homeOf } from '../names/qualified';
import { addName, classOfScope, declaringScope, enclosingNamespace, reenter, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { classOf, type Entry, type FieldSymbol, type VariableSymbol } from '../symbols';
import { deduceClass, deducedTemplate } from '../templates/class-deduction';
import { noteDependence } from '../templates/mentions';
import { hasPlaceholder } from '../templates/patterns';
import { deducePlaceholder } from '../templates/placeholders';
import { completeClass, requireConcrete } from '../types/completeness';
import { checkedArrayOf, resolveType } from '../types/resolve';
import { attempt, failWithNotes, hasFeature, slip } from '../unit';
import { applyVariableAttributes, cleanupOf } from './attributes';
import { alignmentOf } from './classes';
import { createVariable } from './create';
import { useDestructor } from './uses';

export function checkNameIsFree(home: Scope, name: string, at: Span): void {
  const isOutermost = home.kind === 'block' && home.sharesNamesWithParent;
  const entries = [...entriesIn(home, name), ...((isOutermost && home.parent?.names.get(name)) || [])];
  const old = entries.find(
    (entry) => !['class', 'enum', 'broken'].includes(entry.named.kind) && isInLibrary(entry.at) === isInLibrary(at),
  );
  if (old)
    failWithNotes(at, `'${name}' is already declared in this scope`, [{ at: old.at, message: 'first declared here' }]);
}

/** The declared type, with `auto` or a class template's arguments deduced from the initialiser. */
export function placeholderType(
  scope: Scope,
  syntax: TypeSyntax,
  initializer: Initializer | undefined,
  at: Span,
): Type {
  const template = deducedTemplate(scope, syntax);
  if (template) return deduceClass(scope, template, syntax, initializer);
  const declared = resolveType(scope, syntax);
  if (!hasPlaceholder(declared)) return declared;
  const [first] = initializer?.operands ?? [];
  const operands =
    initializer?.style === 'list' && first.kind === 'braced' ? first.elements : (initializer?.operands ?? []);
  return operands.length === 1
    ? deducePlaceholder(scope, declared, operands[0], at)
    : fail(at, "'auto' needs exactly one initial value to take its type from");
}

function needsInitializerForType(scope: Scope, syntax: TypeSyntax): boolean {
  if (syntax.kind === 'auto') return true;
  if (syntax.kind === 'qualified') return needsInitializerForType(scope, syntax.type);
  if ('to' in syntax) return needsInitializerForType(scope, syntax.to);
  if (syntax.kind === 'array') return needsInitializerForType(scope, syntax.element);
  return syntax.kind === 'function'
    ? needsInitializerForType(scope, syntax.result)
    : deducedTemplate(scope, syntax) !== undefined;
}

/** The run-time length of `T a[n]`, where the compiler has that extension. */
function dynamicLengthOf(scope: Scope, syntax: TypeSyntax): Expression | undefined {
  if (syntax.kind !== 'array' || !syntax.length || !scope.unit.dialect.profile.language.variableLengthArrays)
    return undefined;
  const length = toIntegral(scope, analyzeExpression(scope, syntax.length), 'the size of an array');
  return foldInteger(length, scope.unit.constants) === undefined
    ? copyInitialize(scope, scope.unit.target.sizeType, length)
    : undefined;
}

interface Typed {
  type: Type;
  initializer?: Initializer;
  dynamicLength?: Expression;
}

function typeOfVariable(
  scope: Scope,
  { specifiers }: SimpleDeclaration,
  { name, type: syntax, initializer: written, at }: Declarator,
  isAutomatic: boolean,
): Typed {
  const dynamicLength = isAutomatic ? dynamicLengthOf(scope, syntax) : undefined;
  if (dynamicLength && syntax.kind === 'array') {
    const element =
      attempt(() => resolveType(scope, syntax.element)) ??
      unsupported(at, 'a variable-length array with more than one run-time size');
    return { type: checkedArrayOf(element, undefined, at), dynamicLength };
  }
  const isDeduced = written && needsInitializerForType(scope, syntax);
  const source = isDeduced && written.kind === 'copy' && written.value.kind === 'name' ? written.value.name : undefined;
  if (source && !source.global && source.qualifiers.length === 0 && source.last.text === name?.last.text)
    fail(
      source.at,
      `'${source.last.text}' is not declared until its 'auto' has been deduced, so it cannot be its own value`,
    );
  const initializer = isDeduced ? analyzeInitializer(scope, written) : undefined;
  let type = placeholderType(scope, syntax, initializer, at);
  if (syntax.kind === 'auto' && syntax.isDecltypeAuto && written?.kind === 'copy')
    type = declaredTypeOf(scope, written.value);
  return { type: specifiers.includes('constexpr') ? addCv(type, CONST) : type, initializer };
}

function mayBeConstant({ type }: VariableSymbol, isConstexpr: boolean): boolean {
  return (
    isConstexpr ||
    type.kind === 'reference' ||
    ((type.cv & (CONST | VOLATILE)) === CONST && integerRepresentation(type) !== undefined)
  );
}

/** Whether default-initialisation leaves nothing without a value [dcl.init]. */
function initializesItself(type: Type, at: Span): boolean {
  const cls = classOf(innermostElement(type));
  if (!cls || !completeClass(cls, at)) return cls !== undefined;
  const isProvided = ({ named }: Entry): boolean =>
    named.kind !== 'function' || (named.special === 'default' && !named.isImplicit) || named.parent !== cls;
  const hasValue = (field: FieldSymbol): boolean => !!field.initializer || initializesItself(field.type, at);
  const fieldsHaveValues =
    cls.tag === 'union' ? cls.fields.length === 0 || cls.fields.some(hasValue) : cls.fields.every(hasValue);
  return (
    constructorsOf(cls, at).some(isProvided) ||
    (fieldsHaveValues && cls.bases.every(({ entity }) => initializesItself(entity.type, at)))
  );
}

export function checkUninitialized({ type, name, at }: Pick<VariableSymbol, 'type' | 'name' | 'at'>): void {
  if (type.kind === 'reference')
    fail(at, `the reference '${name}' must be initialised: it has to refer to something from the start`);
  if (type.cv & CONST && !isInLibrary(at) && !initializesItself(type, at))
    fail(at, `'${name}' is const, so it must be given a value here`);
}

function settleConstancy(scope: Scope, variable: VariableSymbol, isConstexpr: boolean): void {
  const { constants } = scope.unit;
  const { initializer, type, storage } = variable;
  if (isConstexpr && destructorOf(type) && scope.unit.dialect.year < 2020)
    fail(variable.at, `'${variable.name}' cannot be constexpr: a '${typeName(type)}' has a destructor`);
  if (isConstexpr) {
    const result = evaluateInitializer(variable, constants);
    if (!result.ok)
      throw new CompileFailure(
        variable.at,
        `'${variable.name}' is constexpr, but ${result.reason}`,
        result.isLimit ? 'limit' : 'compile-error',
      );
  } else if (variable.isConstant) variable.isConstant = isConstantInitializer(variable, constants);
  if (storage !== 'static') return;
  const isBlank = initializer?.kind === 'zero' || initializer?.kind === 'uninitialized';
  variable.hasConstantInitializer = variable.isConstant || isBlank || isConstantInitializer(variable, constants);
}

export function setInitializer(
  scope: Scope,
  variable: VariableSymbol,
  initializer: Initializer | undefined,
  isConstexpr = false,
): void {
  const { at, type } = variable;
  const isUnsized = type.kind === 'array' && type.length === undefined;
  variable.isConstant = false;
  if (!initializer) checkUninitialized(variable);
  if (type.kind !== 'reference')
    requireConcrete(scope, isUnsized && (initializer || variable.dynamicLength) ? type.element : type, at);
  const [list] = initializer?.operands ?? [];
  if (variable.dynamicLength && list && !(list.kind === 'braced' && list.elements.length === 0))
    slip(scope, at, 'an array whose size is not a constant cannot have initial values');
  const value =
    variable.dynamicLength && list?.kind === 'braced'
      ? aggregateFrom(scope, type, list, true)
      : initialize(scope, type, initializer, at);
  if (isUnsized && !variable.dynamicLength) variable.type = value.type;
  variable.initializer = value.kind === 'uninitialized' && !isConstexpr && !destructorOf(type) ? undefined : value;
  extendTemporaries(value, variable);
  useDestructor(scope, type, at);
  variable.isConstant = mayBeConstant(variable, isConstexpr);
  if (variable.initializer) settleConstancy(scope, variable, isConstexpr);
  else variable.hasConstantInitializer = variable.storage === 'static';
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

function earlierVariable(home: Scope, name: string, type: Type, at: Span): VariableSymbol | undefined {
  const old = entriesIn(home, name).find(
    (entry) => entry.named.kind === 'variable' && (home.kind === 'class' || isInLibrary(entry.at) === isInLibrary(at)),
  )?.named;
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
  const { type, initializer, dynamicLength } = typeOfVariable(scope, declaration, declarator, isAutomatic);
  if (type.kind === 'void') fail(at, `'${name}' cannot have the type 'void'`);
  if (site.kind === 'class' && site.owner.parent?.kind === 'function')
    fail(at, 'a local class cannot have a static data member');
  if (specifiers.includes('register') && scope.unit.dialect.year >= 2017)
    slip(scope, at, "C++17 removed 'register': leave it out");
  const old = home.kind === 'namespace' || qualifier ? earlierVariable(home, name, type, at) : undefined;
  if (old && specifiers.includes('static'))
    fail(at, qualifier ? "'static' is written only inside the class" : `'${name}' is already declared`);
  if (qualifier && !old) fail(at, `'${qualifier.owner.name}' has no static member named '${name}'`);
  if (!old) checkNameIsFree(home, name, at);
  const variable =
    old ??
    Object.assign(createVariable(home, name, type, isAutomatic ? 'automatic' : 'static', at), {
      isDefined: false,
      dynamicLength,
    });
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
  if (!written && (isExtern || (isInClass && !isInline))) return variable;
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
