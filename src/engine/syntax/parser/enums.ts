// Enumerations [dcl.enum].
import { spanOf } from '../token';
import type { EnumSyntax, TypeSyntax } from '../tree';
import { noDecorations, parseAttributes } from './attributes';
import { parseAssignment } from './expressions';
import { atName, isQualified, parseName } from './names';
import type { Parser } from './parser';
import { parseSpecifiers, type TypeSpecifier } from './specifiers';
import { type Scope, VARIABLE } from './symbols';

/** `enum` `class`? name? (`:` type)? (`{` enumerators `}`)? */
export function parseEnumSpecifier(p: Parser, mayDefine: boolean): TypeSpecifier {
  const { environment } = p;
  const first = p.advance();
  const isScoped = p.accept('class') || p.accept('struct');
  const decorations = noDecorations();
  parseAttributes(p, decorations);
  const head = atName(p) ? parseName(p, 'type') : undefined;
  // `enum E : 2` is a bit-field.
  const hasUnderlying = mayDefine && p.at(':') && p.peek().kind !== 'number';
  if (!mayDefine || !(hasUnderlying || p.at('{') || (isScoped && p.at(';')))) {
    if (!head) p.expected("a name or '{'");
    return {
      type: { kind: 'elaborated', at: p.spanFrom(first), tag: 'enum', name: head.name },
      scope: head.meaning.scope,
    };
  }
  if (isScoped && !head) p.expected('a name for the enumeration');
  if (isScoped || hasUnderlying) p.require('scoped-enums', first);
  const at = p.spanFrom(first);
  const underlying = hasUnderlying ? parseUnderlyingType(p) : undefined;
  const isNew = head && !isQualified(head.name);
  const scope = isNew
    ? p.symbols.declareScope(p.scope, head.name.last.text, 'enum')
    : (head?.meaning.scope ?? p.symbols.newScope('enum', p.scope));
  const homes = isScoped ? [scope] : [scope, head?.owner ?? p.scope];
  if (head?.owner) p.enterQualified(head.owner);
  p.enter(scope);
  const enumerators = p.at('{') ? p.enclosed('{', () => parseEnumerators(p, homes)) : undefined;
  p.environment = environment;
  if (p.at('__attribute__')) parseAttributes(p, decorations);
  const isPacked = decorations.attributes.some(({ name }) => name === 'packed');
  const defines: EnumSyntax = { kind: 'enum', at, name: head?.name, isScoped, isPacked, underlying, enumerators };
  return { type: { kind: 'defined', at, definition: defines }, scope, defines };
}

function parseUnderlyingType(p: Parser): TypeSyntax {
  p.advance();
  const { type } = parseSpecifiers(p, 'type-id');
  return type.kind === 'none' ? p.expected('an integer type') : type;
}

function parseEnumerators(p: Parser, homes: Scope[]): EnumSyntax['enumerators'] {
  const enumerators: NonNullable<EnumSyntax['enumerators']> = [];
  while (!p.at('}')) {
    const name = p.expectIdentifier();
    parseAttributes(p);
    enumerators.push({ at: spanOf(name), name: name.text, value: p.accept('=') ? parseAssignment(p) : undefined });
    for (const home of homes) p.symbols.declare(home, name.text, VARIABLE);
    if (!p.accept(',') && !p.at('}')) p.expected("',' or '}'");
  }
  return enumerators;
}
