// Names as each compiler shows them to the program: in `type_info`, in terminate's message, in `__PRETTY_FUNCTION__`.
import type { ClassEntity, FunctionEntity, TemplateArgument } from './entities';
import { abbreviation, abiTag, hiddenNamespace } from './library-scopes';
import { isMain, itaniumName, ordinalOf } from './mangling-itanium';
import { type Named, scopeOf, spell, spellArgument, spellArguments, spellParameters, type Style } from './spelling';
import type { Target } from './target';
import { literalOf, PLAIN, shortClassName } from './type-names';
import { isBool, type Type } from './types';

const usesLlvm = (target: Target): boolean => target.dialect.profile.library.family === 'llvm';
const isClosure = (entity: Named | undefined): entity is ClassEntity & { isClosure: true } =>
  entity?.kind === 'class' && entity.isClosure;
const argumentsOf = (entity: Named): TemplateArgument[] | undefined =>
  'templateArguments' in entity ? entity.templateArguments : undefined;

function qualified(entity: Named, ownName: (entity: Named) => string): string {
  const scope = scopeOf(entity);
  return (scope ? `${qualified(scope, ownName)}::` : '') + ownName(entity);
}

const LITERAL_SUFFIXES = new Map([
  ['int', ''],
  ['unsigned int', 'u'],
  ['long', 'l'],
  ['unsigned long', 'ul'],
  ['long long', 'll'],
  ['unsigned long long', 'ull'],
]);

function demanglerStyle(target: Target): Style {
  const isLlvm = usesLlvm(target);
  const ownName = (entity: Named): string => {
    const number = ordinalOf(entity);
    if (isClosure(entity))
      return isLlvm
        ? `$_${number}`
        : `{lambda${spellParameters({ parameters: entity.callParameters ?? [] }, style)}#${number + 1}}`;
    if (entity.name === '')
      return entity.kind === 'namespace'
        ? '(anonymous namespace)'
        : isLlvm
          ? "'unnamed'"
          : `{unnamed type#${number + 1}}`;
    if (abbreviation(entity, target)) return entity.name.slice('basic_'.length);
    const hidden = hiddenNamespace(entity, target);
    const tag = abiTag(entity, target);
    const parameters = entity.kind === 'function' && !isMain(entity) ? spellParameters(entity.type, style) : '';
    return `${hidden ? `${hidden}::` : ''}${entity.name}${tag ? `[abi:${tag}]` : ''}${spellArguments(argumentsOf(entity), style)}${parameters}`;
  };
  const style: Style = {
    ...PLAIN,
    qualifiesAfter: true,
    suffixGap: ' ',
    arrayGap: ' ',
    angleGap: isLlvm ? '' : ' ',
    builtIn: (name) => (name === 'std::nullptr_t' && !isLlvm ? 'decltype(nullptr)' : name),
    integer(value, type) {
      if (isBool(type)) return value ? 'true' : 'false';
      const suffix = type.kind === 'integer' ? LITERAL_SUFFIXES.get(type.name) : undefined;
      return suffix === undefined ? `(${spell(type, style)})${value}` : value + suffix;
    },
    entity: (entity) => qualified(entity, ownName),
  };
  return style;
}

function windowsStyle(target: Target): Style {
  const { abi, pointerSize } = target.dialect.profile.layout;
  const isMicrosoft = abi === 'microsoft';
  const ownName = (entity: Named): string => {
    if (isClosure(entity)) return `<lambda_${ordinalOf(entity) + 1}>`;
    if (entity.name === '') return entity.kind === 'namespace' ? "`anonymous namespace'" : '<unnamed-tag>';
    return entity.name + spellArguments(argumentsOf(entity), style);
  };
  const style: Style = {
    qualifiesAfter: isMicrosoft,
    star: 'apart',
    pointerSuffix: pointerSize === 8 ? ' __ptr64' : '',
    suffixGap: isMicrosoft ? ' ' : '',
    arrayGap: '',
    comma: ',',
    angleGap: ' ',
    noParameters: isMicrosoft ? 'void' : '',
    callingConvention: (isMember) => (isMicrosoft ? (isMember && pointerSize === 4 ? '__thiscall' : '__cdecl') : ''),
    builtIn: (name) => name.replace('long long', '__int64'),
    integer: (value) => String(value),
    entity(entity) {
      const scope = scopeOf(entity);
      if (!scope) return ownName(entity);
      if (scope.kind !== 'function') return `${style.entity(scope)}::${ownName(entity)}`;
      return isMicrosoft ? `\`${microsoftSignature(scope, style)}'::\`2'::${ownName(entity)}` : ownName(entity);
    },
    typeKeyword: (entity) =>
      isMicrosoft ? `${entity.kind === 'enum' ? 'enum' : entity.isClosure ? 'class' : entity.tag} ` : '',
  };
  return style;
}

const hasResult = (fn: FunctionEntity): boolean => fn.form !== 'constructor' && fn.form !== 'destructor';

function microsoftSignature(fn: FunctionEntity, style: Style): string {
  const declarator = `${style.callingConvention(fn.form !== 'free')} ${style.entity(fn)}${spellParameters(fn.type, style)}`;
  return hasResult(fn) ? spell(fn.type.result, style, declarator) : declarator;
}

/** What `type_info::name()` returns. */
export function typeInfoName(type: Type, target: Target): string {
  return target.dialect.profile.layout.abi === 'itanium'
    ? itaniumName(type, target)
    : spell(type, windowsStyle(target));
}

/** What `abi::__cxa_demangle` makes of that name, as terminate prints it. */
export function demangledName(type: Type, target: Target): string {
  return spell(type, target.dialect.profile.layout.abi === 'itanium' ? demanglerStyle(target) : windowsStyle(target));
}

const GNU_INTEGERS = new Map([
  ['short', 'short int'],
  ['unsigned short', 'short unsigned int'],
  ['long', 'long int'],
  ['unsigned long', 'long unsigned int'],
  ['long long', 'long long int'],
  ['unsigned long long', 'long long unsigned int'],
]);

const isConversion = (fn: FunctionEntity): boolean => /^operator (?!new\b|delete\b)[\w:]/.test(fn.name);

/** GCC writes `operator new []`. */
export const functionNameIn = ({ name }: FunctionEntity, target: Target): string =>
  target.dialect.profile.library.family === 'gnu' ? name.replace(/(new|delete)\[/, '$1 [') : name;

/** `enclosing` are the function and the scopes around it, which GCC writes with their parameters' names. */
function diagnosticStyle(target: Target, usesAliases: boolean, enclosing: Named[] = []): Style {
  const isLlvm = usesLlvm(target);
  const ownName = (entity: Named): string => {
    if (isClosure(entity)) {
      // A closure knows its parameters only once its body has been analysed.
      const call = enclosing.find((each) => each.kind === 'function' && each.parent === entity);
      const parameters = call?.kind === 'function' ? call.type.parameters : (entity.callParameters ?? []);
      return isLlvm ? '(anonymous class)' : `<lambda${spellParameters({ parameters }, style)}>`;
    }
    if (entity.name === '')
      return entity.kind !== 'namespace' ? '<unnamed>' : isLlvm ? '(anonymous namespace)' : '{anonymous}';
    if (entity.kind === 'function')
      return functionNameIn(entity, target) + (entity === enclosing[0] ? '' : spellParameters(entity.type, style));
    if (entity.kind !== 'class') return entity.name;
    if (!isLlvm && entity.parameterNames && enclosing.includes(entity))
      return `${entity.name}<${entity.parameterNames.join(', ')}>`;
    const hidden =
      isLlvm || (usesAliases && entity.name.startsWith('basic_')) ? undefined : hiddenNamespace(entity, target);
    return (hidden ? `${hidden}::` : '') + shortClassName(entity, style, usesAliases || isLlvm);
  };
  const style: Style = {
    ...PLAIN,
    star: isLlvm ? 'right' : 'left',
    suffixGap: isLlvm ? '' : ' ',
    angleGap: isLlvm ? '' : ' ',
    builtIn: (name) => (isLlvm ? name : (GNU_INTEGERS.get(name) ?? name)),
    integer: (value, type) => literalOf(value, type, style),
    entity: (entity) => qualified(entity, ownName),
  };
  return style;
}

function templateBindings(enclosing: Named[], typedefs: Map<string, Type>, target: Target): string {
  const isLlvm = usesLlvm(target);
  const style = diagnosticStyle(target, false);
  const binding = (argument: TemplateArgument, name: string): string => {
    const value = spellArgument(argument, style);
    if (argument.kind === 'pack') return `${name} = ${isLlvm ? `<${value}>` : `{${value}}`}`;
    return `${!isLlvm && argument.kind === 'integer' ? spell(argument.type, style, name) : name} = ${value}`;
  };
  const bindings = (isLlvm ? enclosing.toReversed() : enclosing).flatMap((scope) =>
    (argumentsOf(scope) ?? []).map((argument, index) =>
      binding(argument, ('parameterNames' in scope ? scope.parameterNames?.[index] : undefined) ?? 'T'),
    ),
  );
  if (bindings.length === 0) return '';
  const meanings = [...typedefs].map(([name, type]) => `${name} = ${spell(type, style)}`);
  return isLlvm ? ` [${bindings.join(', ')}]` : ` [with ${[...bindings, ...meanings].join('; ')}]`;
}

/** `__PRETTY_FUNCTION__`, or on Windows `__FUNCSIG__`. */
export function prettyFunction(fn: FunctionEntity, target: Target, typedefs = new Map<string, Type>()): string {
  if (target.dialect.profile.layout.abi !== 'itanium') return microsoftSignature(fn, windowsStyle(target)).trim();
  const isLlvm = usesLlvm(target);
  const enclosing: Named[] = [];
  for (let scope: Named | undefined = fn; scope; scope = scopeOf(scope)) enclosing.push(scope);
  const style = diagnosticStyle(target, true, enclosing);
  const bindings = templateBindings(enclosing, typedefs, target);
  const { parent } = fn;
  if (isClosure(parent) && !isLlvm) return style.entity(parent) + bindings;
  const type = fn.patternType ?? fn.type;
  const declarator = style.entity(fn) + spellParameters(type, style);
  if (isClosure(parent)) return `auto ${declarator}${bindings}`;
  const specifiers = [
    fn.isVirtual && 'virtual ',
    fn.form === 'free' && parent?.kind === 'class' && 'static ',
    fn.isConstexpr && !isLlvm && 'constexpr ',
  ];
  const showsResult = hasResult(fn) && (isLlvm || !isConversion(fn));
  return (
    specifiers.filter(Boolean).join('') + (showsResult ? spell(type.result, style, declarator) : declarator) + bindings
  );
}
