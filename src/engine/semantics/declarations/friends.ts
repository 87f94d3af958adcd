// [class.friend]
import { fail } from '../../syntax/diagnostic';
import type { Name, SimpleDeclaration } from '../../syntax/tree';
import { failUndeclared } from '../names/hints';
import { lookupIn } from '../names/lookup';
import { findName, homeOf } from '../names/qualified';
import { addName, classOfScope, declaringScope, enclosingNamespace, type Scope } from '../names/scope';
import { entriesIn, keyOf } from '../names/shelves';
import { classOf, type ClassSymbol, CONSTRUCTORS, type FunctionSymbol, type TemplateDefinition } from '../symbols';
import { createTemplate } from '../templates/declare-template';
import { resolveType } from '../types/resolve';
import { attempt, liftedRule } from '../unit';
import { declareFunction } from './functions';
import { declareElaborated } from './tags';

function befriender(scope: Scope, { at }: Pick<Name, 'at'>): ClassSymbol {
  return classOfScope(declaringScope(scope)) ?? fail(at, "'friend' is written only inside a class");
}

export function declareFriend(scope: Scope, declaration: SimpleDeclaration): void {
  const cls = befriender(scope, declaration);
  const { type, declarators } = declaration;
  if (declaration.specifiers.includes('static')) fail(declaration.at, "a friend cannot be 'static'");
  if (declaration.defines) fail(declaration.at, "a class cannot be defined where it is made a 'friend'");
  if (declarators.length === 0) {
    const friend = classOf(
      type.kind === 'elaborated' ? declareElaborated(scope, type, true) : resolveType(scope, type),
    );
    if (friend) cls.friends.push(friend);
  }
  for (const declarator of declarators) {
    const { name } = declarator;
    const declareIt = (): FunctionSymbol => declareFunction(scope, declaration, declarator, 'public');
    // An instance of a template is named with `<>`, or through its qualifier.
    if (declarator.body && cls.parent?.kind === 'function')
      fail(declarator.at, 'a local class cannot define a friend function');
    if (
      !declarator.body &&
      declarator.type.kind === 'function' &&
      declarator.type.parameters.some(({ defaultValue }) => defaultValue)
    )
      liftedRule(scope, declarator.at, 'a friend can have default arguments only where it is defined');
    const home = homeOf(scope, name);
    if (
      name &&
      home &&
      lookupIn(home, keyOf(declarator), name.at).entries.length === 0 &&
      keyOf(declarator) !== CONSTRUCTORS
    )
      failUndeclared(scope, home, name.last.text, name.at);
    const fn = name?.last.templateArguments ? undefined : name?.qualifiers.length ? attempt(declareIt) : declareIt();
    if (!fn) cls.friends.push(name?.last.text ?? '');
  }
}

export function befriendClassTemplate(scope: Scope, written: Name, definition: TemplateDefinition): void {
  // For a member class of every instance, the template around it becomes the friend.
  const index = written.qualifiers.findIndex((part) => part.templateArguments);
  const name =
    index < 0
      ? written
      : { ...written, qualifiers: written.qualifiers.slice(0, index), last: written.qualifiers[index] };
  const { text, at } = name.last;
  const home = enclosingNamespace(scope);
  const found = findName(scope, name, 'type');
  const named = (found === 'dependent' ? undefined : found.entries[0]?.named) ?? entriesIn(home, text)[0]?.named;
  let template = named?.kind === 'class' ? named.template : named;
  if (!template) {
    template = createTemplate(home, 'class', text, { ...definition, scope: home }, at);
    addName(home, text, template, at).isHidden = true;
  }
  if (template.kind === 'template') befriender(scope, name).friends.push(template);
}
