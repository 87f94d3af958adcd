// [dcl.enum]
import { fail } from '../../syntax/diagnostic';
import type { Access, EnumSyntax, IntegerName } from '../../syntax/tree';
import { analyzeExpression } from '../expressions/analyze';
import { integerValue } from '../expressions/constant';
import { toNumber } from '../expressions/contextual';
import { typeName } from '../model/type-names';
import { enumType, integerRepresentation, type IntegerType, type Type, unqualified } from '../model/types';
import { addName, childScope, declaringScope, type Scope } from '../names/scope';
import type { ConstantSymbol, EnumSymbol } from '../symbols';
import { integerArgument } from '../templates/patterns';
import { fits, smallestHolding, wrapped } from '../types/arithmetic';
import { resolveType } from '../types/resolve';
import { earlierTag } from './tags';
import { checkNameIsFree } from './variables';

const SIGNED: IntegerName[] = ['signed char', 'short', 'int', 'long', 'long long'];
const UNSIGNED: IntegerName[] = [
  'unsigned char',
  'unsigned short',
  'unsigned int',
  'unsigned long',
  'unsigned long long',
];

function underlyingFor(scope: Scope, { enumerators }: EnumSymbol, isPacked: boolean): IntegerType {
  const {
    target: { integers },
    dialect,
  } = scope.unit;
  if (dialect.profile.layout.abi !== 'itanium') return integers.int;
  const types = (enumerators.some(({ value }) => value < 0n) ? SIGNED : UNSIGNED).map((name) => integers[name]);
  const suits = (type: IntegerType): boolean =>
    (isPacked || type.bytes >= integers.int.bytes) && enumerators.every(({ value }) => fits(value, type));
  return types.find(suits) ?? integers['unsigned long long'];
}

function createEnum(scope: Scope, syntax: EnumSyntax, access: Access): EnumSymbol {
  const { name, isScoped, at } = syntax;
  const home = declaringScope(scope);
  const old = name && earlierTag(home, name.last.text, at)?.named;
  if (old && (old.kind !== 'enum' || (old.isDefined && syntax.enumerators)))
    fail(at, `'${name.last.text}' is defined twice`);
  const written = syntax.underlying && unqualified(resolveType(scope, syntax.underlying));
  const fixed = written ?? (isScoped ? scope.unit.target.integers.int : undefined);
  if (old && (old.isScoped !== isScoped || (old.hasFixedType ? old.underlying.key : undefined) !== fixed?.key))
    fail(at, `'${old.name}' was declared as another kind of enumeration`);
  if (old) return old;
  if (written && written.kind !== 'integer')
    fail(at, `an enumeration is stored as an integer, not as '${typeName(written)}'`);
  const entity: Omit<EnumSymbol, 'scope'> = {
    kind: 'enum',
    id: scope.unit.nextId++,
    name: name?.last.text ?? '',
    at,
    parent: home.owner,
    isScoped,
    enumerators: [],
    underlying: written ?? scope.unit.target.integers.int,
    hasFixedType: isScoped || written !== undefined,
  };
  const symbol = Object.assign(entity, { scope: childScope(scope, 'enum', entity) });
  if (name) addName(home, name.last.text, symbol, name.at, access);
  return symbol;
}

export function declareEnum(scope: Scope, syntax: EnumSyntax, access: Access): EnumSymbol {
  const entity = createEnum(scope, syntax, access);
  entity.isDefined ||= syntax.enumerators !== undefined;
  const constants: ConstantSymbol[] = [];
  let next = 0n;
  let own: IntegerType | undefined;
  for (const { name, value: written, at } of syntax.enumerators ?? []) {
    const expression = written && toNumber(entity.scope, analyzeExpression(entity.scope, written), 'an enumerator');
    const value = expression ? integerValue(entity.scope, expression, 'an enumerator') : next;
    if (entity.hasFixedType && !fits(value, entity.underlying))
      fail(at, `${value} does not fit the enumeration's type '${typeName(entity.underlying)}'`);
    // Until the closing brace an enumerator is an integer.
    if (expression) own = integerRepresentation(expression.type);
    if (own && !fits(value, own)) own = undefined;
    const type: Type = entity.hasFixedType ? entity.underlying : (own ?? smallestHolding(scope.unit.target, [value]));
    const constant: ConstantSymbol = { kind: 'constant', value: integerArgument(type, value) };
    for (const home of entity.isScoped ? [entity.scope] : [entity.scope, declaringScope(scope)]) {
      checkNameIsFree(home, name, at);
      addName(home, name, constant, at, home === entity.scope ? 'public' : access);
    }
    constants.push(constant);
    entity.enumerators.push({ name, value });
    next = value + 1n;
  }
  if (!entity.hasFixedType) entity.underlying = underlyingFor(scope, entity, syntax.isPacked);
  constants.forEach((constant, index) => {
    const enumerator = entity.enumerators[index];
    enumerator.value = wrapped(enumerator.value, entity.underlying);
    constant.value = integerArgument(enumType(entity), enumerator.value);
  });
  return entity;
}
