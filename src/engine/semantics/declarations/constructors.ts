// The order and the values of a constructor's initialisers [class.base.init].
import { fail, type Span } from '../../syntax/diagnostic';
import type { MemberInitializerSyntax } from '../../syntax/tree';
import { defaultInitialize, forBase, initialize } from '../conversions/initialization';
import { analyzeInitializer } from '../expressions/analyze';
import type { Base } from '../model/entities';
import type { Expression } from '../model/expressions';
import type { MemberInitializer } from '../model/statements';
import { virtualBasesOf } from '../model/subobjects';
import { typeName } from '../model/type-names';
import { CONST } from '../model/types';
import { lookupMember } from '../names/lookup';
import type { Scope } from '../names/scope';
import { asClass, classOf, type ClassSymbol, type FieldSymbol } from '../symbols';
import { scopesOf } from '../templates/packs';
import { isAbstract } from '../types/completeness';
import { resolveType, resolveTypeName } from '../types/resolve';
import { needFeature } from '../unit';
import { initializesItself } from './initial-values';
import { defaultMemberInitializer } from './member-defaults';
import { useDestructor } from './uses';

/** What a constructor says about a base or a member, if anything. `scope` is the one to initialise it in. */
export type Source = (part: ClassSymbol | FieldSymbol, scope: Scope, base?: Base) => Expression | undefined;

export const basesInOrder = (cls: ClassSymbol): Base[] => [
  ...virtualBasesOf(cls),
  ...cls.bases.filter(({ isVirtual }) => !isVirtual),
];

function fieldInitializers(
  scope: Scope,
  cls: ClassSymbol,
  outer: FieldSymbol[],
  source: Source,
  isVariant: boolean,
  at: Span,
): MemberInitializer[] {
  const isUnion = cls.tag === 'union';
  const all = cls.fields.flatMap((field): (MemberInitializer & { isGiven: boolean })[] => {
    const path = [...outer, field];
    const given = source(field, scope);
    const anonymous = field.name || given ? undefined : classOf(field.type);
    if (anonymous)
      return fieldInitializers(scope, anonymous, path, source, isVariant || isUnion, at).map((each) => ({
        isGiven: false,
        ...each,
      }));
    if (!given && !field.initializer) {
      if (isUnion || isVariant || !field.name) return [];
      const needsValue =
        field.type.kind === 'reference' || (field.type.cv & CONST && !initializesItself(field.type, at));
      if (needsValue)
        fail(
          at,
          `the ${field.type.kind === 'reference' ? 'reference' : 'const'} member '${field.name}' must be initialised in the constructor's list`,
        );
    }
    const value =
      given ?? (field.initializer ? defaultMemberInitializer(field, scope) : defaultInitialize(scope, field.type, at));
    if (!isUnion && !isVariant) useDestructor(scope, field.type, at);
    return [{ kind: 'field', at: value.at, path, value, isGiven: given !== undefined }];
  });
  return isUnion && all.some(({ isGiven }) => isGiven) ? all.filter(({ isGiven }) => isGiven) : all;
}

export function memberInitializers(scope: Scope, cls: ClassSymbol, source: Source, at: Span): MemberInitializer[] {
  const inner = forBase(scope);
  // An abstract class is never the complete object, so it never builds its virtual bases.
  const bases = basesInOrder(cls)
    .filter(({ isVirtual }) => !isVirtual || !isAbstract(cls))
    .map((base): MemberInitializer => {
      const { type } = asClass(base.entity);
      const value = source(asClass(base.entity), inner, base) ?? defaultInitialize(inner, type, at);
      useDestructor(scope, type, at, { isBase: true });
      return { kind: 'base', at: value.at, base, value };
    });
  return [...bases, ...fieldInitializers(scope, cls, [], source, false, at)];
}

function targetOf(scope: Scope, cls: ClassSymbol, { target, at }: MemberInitializerSyntax): ClassSymbol | FieldSymbol {
  const isPlain =
    target.kind === 'named' &&
    !target.name.global &&
    target.name.qualifiers.length === 0 &&
    !target.name.last.templateArguments;
  const named = isPlain ? lookupMember(cls, target.name.last.text, at).entries[0]?.named : undefined;
  if (named?.kind === 'field' || named?.kind === 'nested-field') {
    const path = named.kind === 'field' ? [named] : named.path;
    if (path[0].parent !== cls)
      fail(
        at,
        `'${path[0].name}' belongs to the base '${path[0].parent.name}': pass its value to that class's constructor`,
      );
    return path[path.length - 1];
  }
  if (named?.kind === 'variable') fail(at, `'${named.name}' is static, so a constructor does not initialise it`);
  const type = target.kind === 'named' ? resolveTypeName(scope, target.name, 'type') : resolveType(scope, target);
  const base = classOf(type);
  return base && (base === cls || basesInOrder(cls).some(({ entity }) => entity === base))
    ? base
    : fail(at, `'${typeName(type)}' is not a direct or virtual base of '${cls.name}'`);
}

export function writtenInitializers(
  body: Scope,
  cls: ClassSymbol,
  list: MemberInitializerSyntax[],
  at: Span,
): MemberInitializer[] {
  const written = new Map<ClassSymbol | FieldSymbol, { scope: Scope; syntax: MemberInitializerSyntax }>();
  for (const syntax of list) {
    for (const scope of scopesOf(body, [syntax.target, syntax.initializer], syntax.isExpansion, syntax.at)) {
      const target = targetOf(scope, cls, syntax);
      if (written.has(target)) fail(syntax.at, `'${target.name}' is initialised twice`);
      written.set(target, { scope, syntax });
    }
  }
  const variants = [...written].flatMap(([part, { syntax }]) =>
    part.kind === 'field' && asClass(part.parent).tag === 'union' ? [{ union: part.parent, syntax }] : [],
  );
  const second = variants.find(({ union }, index) => variants.findIndex((other) => other.union === union) < index);
  if (second) fail(second.syntax.at, 'only one member of a union can be initialised');
  const source: Source = (part, context) => {
    const given = written.get(part);
    return (
      given &&
      initialize(context, part.type, analyzeInitializer(given.scope, given.syntax.initializer), given.syntax.at)
    );
  };
  const delegation = written.get(cls);
  if (!delegation) return memberInitializers(body, cls, source, at);
  needFeature(body, 'delegating-constructors', delegation.syntax.at);
  if (written.size > 1) fail(delegation.syntax.at, 'a constructor that delegates can initialise nothing else');
  useDestructor(body, cls.type, at, { isBase: true });
  const value = source(cls, forBase(body)) ?? defaultInitialize(body, cls.type, at);
  if (value.kind === 'construct' && value.function === body.owner)
    fail(delegation.syntax.at, 'a constructor cannot delegate to itself');
  return [{ kind: 'delegate', at: delegation.syntax.at, value }];
}
