// Class definitions and elaborated class names [class].
import { fail } from '../diagnostic';
import type { Token } from '../token';
import type { Access, BaseSyntax, ClassSyntax, ClassTag, DeclarationSyntax } from '../tree';
import { noDecorations, parseAttributes } from './attributes';
import { parseDeclaration } from './declarations';
import { parseDeferred } from './deferral';
import { atName, isQualified, type ParsedName, parseName } from './names';
import type { Parser } from './parser';
import { closeBrace, parseSequence } from './recovery';
import { parseNamedType, type TypeSpecifier } from './specifiers';
import type { Scope } from './symbols';

const isAccess = ({ symbol }: Token): boolean => symbol === 'public' || symbol === 'protected' || symbol === 'private';

/** class-key name? `final`? (`:` bases)? `{` members `}`, or class-key name */
export function parseClassSpecifier(p: Parser, mayDefine: boolean, isFriend: boolean): TypeSpecifier {
  const { position: start, environment } = p;
  const first = p.advance();
  const tag = first.symbol as ClassTag;
  const decorations = noDecorations();
  parseAttributes(p, decorations);
  const head = atName(p) ? parseName(p, 'type') : undefined;
  const isFinal =
    head !== undefined && p.token.text === 'final' && (p.peek().symbol === '{' || p.peek().symbol === ':');
  if (isFinal) p.require('override', p.advance());
  if (!mayDefine || !(p.at('{') || p.at(':'))) {
    if (!head) p.expected(`a name for the ${tag}`);
    if (mayDefine) rejectForeignBaseClause(p);
    const scope = declareElaborated(p, head, isFriend);
    return { type: { kind: 'elaborated', at: p.spanFrom(first), tag, name: head.name }, scope };
  }
  const at = p.spanFrom(first);
  const scope = declareDefinition(p, head);
  if (head?.owner) p.enterQualified(head.owner);
  const bases = p.accept(':') ? parseBases(p, scope) : [];
  p.enter(scope);
  const members = parseMembers(p);
  p.environment = environment;
  if (p.at('__attribute__')) parseAttributes(p, decorations);
  // The members of an anonymous union belong to the scope around it [class.union.anon].
  if (!head && p.at(';')) p.symbols.link(p.scope, 'base', scope);
  const packing = p.file.packings.findLast(({ from }) => from <= start)?.packing;
  const defines: ClassSyntax = {
    kind: 'class',
    at,
    tag,
    name: head?.name,
    isFinal,
    ...decorations,
    packing,
    bases,
    members,
  };
  return { type: { kind: 'defined', at, definition: defines }, scope, defines };
}

function rejectForeignBaseClause(p: Parser): void {
  const isJava = (p.token.text === 'extends' || p.token.text === 'implements') && p.peek().kind === 'identifier';
  if (isJava || isAccess(p.token))
    fail(p.token, "a base class is written after a colon, as in 'class Derived : public Base'");
}

function declareClass(p: Parser, text: string): Scope {
  const scope = p.symbols.declareScope(p.scope, text, p.isTemplate ? 'family' : 'class');
  if (p.isTemplate) p.declare(text, { kind: 'type-template', scope });
  return scope;
}

/** `struct S;` declares S here. Any other mention declares it, if it is new, outside all classes [basic.scope.pdecl]. */
function declareElaborated(p: Parser, { name, meaning }: ParsedName, isFriend: boolean): Scope | undefined {
  if (isQualified(name) || name.last.templateArguments) return meaning.scope;
  const { text } = name.last;
  if (p.at(';') && !isFriend) return declareClass(p, text);
  const known = p.lookUp(text, true);
  if (known) return known.scope;
  let level = p.environment;
  const isPrototype = (): boolean => level.scope.kind === 'block' && level.outer!.scope.kind !== 'block';
  while (level.scope.kind !== 'namespace' && (level.scope.kind !== 'block' || isPrototype())) level = level.outer!;
  return p.symbols.declareScope(level.scope, text, p.isTemplate && p.at(';') ? 'family' : 'class');
}

function declareDefinition(p: Parser, head: ParsedName | undefined): Scope {
  const { symbols } = p;
  if (!head) return symbols.newScope('class', p.scope);
  const { name, meaning, owner } = head;
  const isRedeclaration = isQualified(name) || name.last.templateArguments !== undefined;
  const declared = isRedeclaration ? meaning.scope : declareClass(p, name.last.text);
  const scope = declared?.kind === 'class' ? declared : symbols.newScope('class', declared?.parent ?? owner ?? p.scope);
  if (declared?.kind === 'family') {
    scope.family = declared;
    symbols.link(declared, 'specialization', scope);
  }
  // The injected class name [class.pre].
  symbols.declare(scope, name.last.text, {
    kind: scope.family ? 'type-template' : 'type',
    scope: scope.family ?? scope,
  });
  return scope;
}

function parseBases(p: Parser, derived: Scope): BaseSyntax[] {
  const bases: BaseSyntax[] = [];
  do {
    const { token: first, dependentUses } = p;
    parseAttributes(p);
    let isVirtual = p.accept('virtual');
    const access = isAccess(p.token) ? (p.advance().symbol as Access) : undefined;
    isVirtual ||= p.accept('virtual');
    if (!atName(p) && !p.at('decltype')) p.expected('the name of a base class');
    const { type, scope } = parseNamedType(p);
    if (scope) p.symbols.link(derived, p.dependentUses > dependentUses ? 'dependent-base' : 'base', scope);
    bases.push({ at: p.spanFrom(first), type, access, isVirtual, isExpansion: p.accept('...') });
  } while (p.accept(','));
  return bases;
}

function parseMembers(p: Parser): DeclarationSyntax[] {
  const { deferred: outer, closesAngle, isExternC, token: open } = p;
  p.expect('{', 'to start the members of the class');
  const deferred = (p.deferred ??= []);
  p.closesAngle = p.isExternC = false;
  const members: DeclarationSyntax[] = [];
  const errorsBefore = p.errorCount;
  parseSequence(p, () => {
    if (!isAccess(p.token)) return parseDeclaration(p, 'member', members);
    const first = p.advance();
    if (!p.accept(':')) p.report(first, `expected ':' after '${first.text}'`);
    members.push({ kind: 'access', at: p.spanFrom(first), access: first.symbol as Access });
  });
  closeBrace(p, open.line);
  p.deferred = outer;
  // With a member missing, the bodies that use it would get false errors.
  if (!outer && p.errorCount === errorsBefore) parseDeferred(p, deferred);
  p.closesAngle = closesAngle;
  p.isExternC = isExternC;
  return members;
}
