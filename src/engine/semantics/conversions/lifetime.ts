// A temporary that is bound to a variable's reference lives as long as the variable [class.temporary].
import type { Variable } from '../model/entities';
import type { Expression } from '../model/expressions';
import { initializerListElement } from '../types/standard-types';

function extendReferent(expression: Expression, variable: Variable): void {
  switch (expression.kind) {
    case 'materialize':
      expression.extendedBy = variable;
      return extendInside(expression.operand, variable);
    case 'field':
      return expression.field.type.kind === 'reference' ? undefined : extendReferent(expression.object, variable);
    case 'member-at':
      return extendReferent(expression.object, variable);
    case 'to-base':
    case 'to-derived':
    case 'convert':
      // A reference that a function returns, even `std::move`, extends nothing.
      return expression.category === 'prvalue' || 'standsForCall' in expression
        ? undefined
        : extendReferent(expression.operand, variable);
    case 'dereference': {
      const pointer = expression.operand.kind === 'offset' ? expression.operand.pointer : undefined;
      return pointer?.kind === 'convert' && pointer.conversion === 'decay'
        ? extendReferent(pointer.operand, variable)
        : undefined;
    }
    case 'comma':
      return extendReferent(expression.right, variable);
    case 'conditional':
      extendReferent(expression.whenTrue, variable);
      return extendReferent(expression.whenFalse, variable);
    default:
  }
}

/** The reference members of an aggregate, and the array behind an initializer_list. */
function extendInside(expression: Expression, variable: Variable): void {
  if (expression.kind === 'array') for (const element of expression.elements) extendInside(element, variable);
  if (expression.kind !== 'aggregate') return;
  for (const { value } of expression.parts) {
    if (initializerListElement(expression.type) && value.kind === 'convert') extendReferent(value.operand, variable);
    else if (value.category === 'prvalue') extendInside(value, variable);
    else extendReferent(value, variable);
  }
}

export function extendTemporaries(initializer: Expression, variable: Variable): void {
  if (variable.type.kind === 'reference') extendReferent(initializer, variable);
  else extendInside(initializer, variable);
}
