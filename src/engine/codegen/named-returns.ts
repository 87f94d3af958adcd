// Which locals are built in the caller's result object [class.copy.elision].
import type { Profile } from '../profiles/profile';
import type { Variable } from '../semantics/model/entities';
import type { FunctionBody, Statement } from '../semantics/model/statements';
import { handlerParts, partsOf } from './walk';

export function elidedVariables(body: FunctionBody, { language }: Profile): Set<Variable> {
  if (!language.elidesNamedReturnValue) return new Set();
  const returned = new Set<Variable | undefined>();
  const declared = new Set<Variable>();
  const rivalled = new Set<Variable>();
  const inScope: Variable[] = [];

  const visit = (node: Statement): void => {
    if (node.kind === 'declare' && node.variable.type.kind === 'class' && node.variable.storage === 'automatic') {
      declared.add(node.variable);
      inScope.push(node.variable);
    } else if (node.kind === 'return') {
      returned.add(node.named);
      for (const variable of inScope) if (variable !== node.named) rivalled.add(variable);
    } else {
      const outer = inScope.length;
      partsOf(node).statements.forEach(visit);
      inScope.length = outer;
    }
  };
  handlerParts(body.handlers, body.block).statements.forEach(visit);

  const isOutermost = (variable: Variable): boolean =>
    body.handlers.length === 0 &&
    body.block.statements.some((node) => node.kind === 'declare' && node.variable === variable);
  const isElided = (variable: Variable): boolean =>
    returned.has(variable) &&
    (language.namedReturnScope === 'block' ? !rivalled.has(variable) : returned.size === 1 && isOutermost(variable));
  return new Set([...declared].filter(isElided));
}
