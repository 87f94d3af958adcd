// [class.friend]
import { fail } from '../../syntax/diagnostic';
import type { Name, SimpleDeclaration } from '../../syntax/tree';
import { findName } from '../names/qualified';
import { addName, classOfScope, declaringScope, enclosingNamespace, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { classOf, type ClassSymbol, type FunctionSymbol, type TemplateDefinition } from '../symbols';
import { createTemplate } from '../templates/declare-template';
import { resolveType } from '../types/resolve';
import { attempt } from '../unit';
import { declareFunction } from './functions';
import { declareElaborated } from './tags';

function befriender(scope: Scope, { at }: Pick<Name, 'at'>): ClassSymbol {
  return classOfScope(declaringScope(scope)) ?? fail(at, "'friend' is written only inside a class");
}

export function declareFriend(scope: Scope, declaration: SimpleDeclaration): void {
  const cls = befriender(scope, declaration);
  const { type, declarators } = declaration;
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
    const fn = name?.last.templateArguments ? undefined : name?.qualifiers.length ? attempt(declareIt) : declareIt();
    if (!fn) cls.friends.push(name?.last.text ?? '');
  }
}

export function befriendClassTemplate(scope: Scope, name: Name, definition: TemplateDefinition): void {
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
