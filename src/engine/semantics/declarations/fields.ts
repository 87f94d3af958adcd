// Data members [class.mem], bit-fields and anonymous unions [class.union.anon].
import { fail } from '../../syntax/diagnostic';
import type { Access, Declarator, SimpleDeclaration } from '../../syntax/tree';
import { defaultInitialize } from '../conversions/initialization';
import { fieldOf } from '../expressions/build';
import { constantInteger } from '../expressions/constant';
import { typeName } from '../model/type-names';
import { arrayOf, CONST, integerRepresentation } from '../model/types';
import { addName, classOfScope, declaringScope, type Scope, unevaluated } from '../names/scope';
import { classOf, type ClassSymbol, type FieldSymbol, type VariableSymbol } from '../symbols';
import { hasPlaceholder } from '../templates/patterns';
import { requireConcrete } from '../types/completeness';
import { resolveType } from '../types/resolve';
import { needFeature } from '../unit';
import { attributeOf } from './attributes';
import { alignmentOf, whenComplete } from './classes';
import { createField, createVariable } from './create';
import { defaultMemberInitializer } from './member-defaults';
import { checkNameIsFree } from './variables';

export function declareField(
  cls: ClassSymbol,
  declaration: SimpleDeclaration,
  declarator: Declarator,
  access: Access,
): void {
  const { scope } = cls;
  const { at, bitWidth, initializer } = declarator;
  const name = declarator.name?.last.text ?? '';
  const written = resolveType(scope, declarator.type);
  // A flexible array member is an extension that all these compilers have.
  const type =
    written.kind === 'array' && written.length === undefined && !initializer ? arrayOf(written.element, 0) : written;
  if (hasPlaceholder(type)) fail(at, "a data member cannot be declared 'auto'");
  if (declaration.specifiers.includes('constexpr')) fail(at, "a data member can be 'constexpr' only if it is 'static'");
  if (declaration.specifiers.includes('virtual')) fail(at, "only a member function can be 'virtual'");
  if (type.kind !== 'reference') requireConcrete(scope, type, at, 'have a member of');
  if (cls.tag === 'union' && classOf(type)?.isTrivialForCalls === false) needFeature(scope, 'unrestricted-unions', at);
  if (cls.tag === 'union' && type.kind === 'reference') fail(at, 'a union cannot have a reference member');
  if (cls.tag === 'union' && initializer && cls.fields.some((other) => other.initializer))
    fail(at, 'only one member of a union can have a default value');
  if (declaration.specifiers.includes('mutable') && (type.cv & CONST || type.kind === 'reference'))
    fail(at, "a const or reference member cannot be 'mutable'");
  if (cls.fields.at(-1)?.isFlexible && cls.tag !== 'union')
    fail(at, 'an array member without a size must be the last member');
  const field = createField(cls, name, type, access, at);
  field.isFlexible = type !== written;
  field.isMutable = declaration.specifiers.includes('mutable');
  field.isOverlapping = declaration.attributes.some((attribute) => attribute.name === 'no_unique_address');
  field.isPacked = attributeOf(declarator, 'packed') !== undefined;
  field.alignment = alignmentOf(scope, declarator.decorations?.alignments ?? []);
  if (bitWidth) {
    const representation =
      integerRepresentation(type) ?? fail(at, `a bit-field must be an integer, not '${typeName(type)}'`);
    const width = constantInteger(scope, bitWidth, 'the width of a bit-field');
    if (width < (name ? 1n : 0n)) fail(bitWidth.at, `a bit-field cannot be ${width} bits wide`);
    field.bitWidth = Math.min(Number(width), representation.bytes * 8);
    if (width > field.bitWidth) field.paddedWidth = Number(width);
  }
  if (name) {
    checkNameIsFree(scope, name, at);
    addName(scope, name, field, at, access);
  }
  cls.fields.push(field);
  if (!initializer) return;
  field.initializer = { syntax: initializer, scope };
  if (!cls.isLazy) whenComplete(cls, () => defaultMemberInitializer(field, unevaluated(scope)));
}

function memberPaths(anonymous: ClassSymbol): FieldSymbol[][] {
  return anonymous.fields.flatMap((field) => {
    const inner = field.name ? undefined : classOf(field.type);
    return inner ? memberPaths(inner).map((path) => [field, ...path]) : field.name ? [[field]] : [];
  });
}

/** The members of an anonymous union or struct are named as if they stood in its place. */
export function declareAnonymousMembers(
  scope: Scope,
  anonymous: ClassSymbol,
  { specifiers, at }: SimpleDeclaration,
  access: Access,
): VariableSymbol[] {
  const home = declaringScope(scope);
  const cls = classOfScope(home);
  const [fn] = [...anonymous.scope.names.values()]
    .flat()
    .filter(({ named }) => named.kind === 'function' && !named.isImplicit);
  if (fn) fail(fn.at, `an anonymous ${anonymous.tag} can have only data members`);
  const whole = cls
    ? createField(cls, '', anonymous.type, access, at)
    : createVariable(
        home,
        '',
        anonymous.type,
        home.kind === 'block' && !specifiers.includes('static') ? 'automatic' : 'static',
        at,
      );
  for (const path of memberPaths(anonymous)) {
    const { name, at: place, access: own } = path[path.length - 1];
    if (own !== 'public') fail(place, `the members of an anonymous ${anonymous.tag} must be public`);
    checkNameIsFree(home, name, place);
    if (whole.kind === 'field') addName(home, name, { kind: 'nested-field', path: [whole, ...path] }, place, access);
    else
      addName(
        home,
        name,
        {
          kind: 'part',
          variable: whole,
          select: (object) => path.reduce((outer, field) => fieldOf(outer, field), object),
        },
        place,
      );
  }
  if (whole.kind === 'field') {
    cls?.fields.push(whole);
    return [];
  }
  whole.initializer = defaultInitialize(scope, whole.type, at);
  if (home.kind === 'namespace') scope.unit.globals.add(whole);
  return [whole];
}
