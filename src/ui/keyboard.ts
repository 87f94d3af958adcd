import { type Action, ACTIONS } from './actions';
import { walkItems } from './stage/walk-items';
import { getState, IS_EMBEDDED } from './state/store';

const TEXT_ENTRY = 'textarea, input:not([type=range], [type=checkbox], [type=radio]), .monaco-editor';
const PRESSABLE = 'button, summary, a[href], select, [type=checkbox], [type=radio]';

function isAvailable(action: Action): boolean {
  if (IS_EMBEDDED && action.group === 'Program') return false;
  // In place of a link that was refused, there is no program to act on.
  return getState().refusal === undefined || action === ACTIONS.open;
}

function keyName({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // A symbol already says which modifiers made it: on many layouts `[` needs AltGr and `?` needs Shift.
  const isSymbol = /^[^\p{L} ]$/u.test(key);
  const isAltGr = isSymbol && altKey && !/\d/.test(key);
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  const modifiers = [
    (ctrlKey || metaKey) && !isAltGr && 'Ctrl',
    altKey && !isAltGr && 'Alt',
    shiftKey && !isSymbol && 'Shift',
  ];
  return [...modifiers, name].filter(Boolean).join('+');
}

/** The control that was last clicked. It holds the focus, but its user is not steering by keyboard. */
let clicked: Element | null = null;

function belongsToTarget(key: string, target: Element): boolean {
  if (target.closest('[role=dialog], [role=menu]')) return true;
  if (key.startsWith('Ctrl+')) return false;
  // A clicker must work even when the lecturer has just edited the code.
  if (key.startsWith('Page') && getState().isPresenting) return false;
  if (target.closest(TEXT_ENTRY)) return true;
  if (key === 'Space') return target.matches(PRESSABLE) && target !== clicked;
  if (target.matches('select')) return key.length === 1 && target !== clicked;
  return target.matches('[role=separator], [type=radio]') && /^(Arrow|Home|End)/.test(key) && target !== clicked;
}

/** Compare has a timeline of its own, which a clicker moves as well. */
function moveOtherTimeline(action: Action): boolean {
  const slider = document.querySelector<HTMLInputElement>('input[type=range]');
  if (!slider || (action !== ACTIONS.forward && action !== ACTIONS.back)) return false;
  slider.stepUp(action === ACTIONS.forward ? 1 : -1);
  return slider.dispatchEvent(new Event('input', { bubbles: true }));
}

function onKeyDown(event: KeyboardEvent): void {
  // Autofill sends events without a key.
  if (!event.key) return;
  if (event.key === 'Tab') clicked = null;
  const key = keyName(event);
  const action = Object.values(ACTIONS).find(({ keys }) => keys.includes(key));
  if (!action || !isAvailable(action) || belongsToTarget(key, event.target as Element)) return;
  if (action.group !== 'Stepping' || getState().view === 'run') action.run();
  else if (!moveOtherTimeline(action)) return;
  if (key === 'Escape') return;
  event.preventDefault();
  event.stopPropagation();
}

export function listenForKeys(): void {
  addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('keydown', walkItems);
  addEventListener(
    'pointerdown',
    ({ target }) => {
      const control = (target as Element).closest(`${PRESSABLE}, [role=separator]`);
      // Choosing from a menu hands the focus back to the button that was clicked.
      if (control) clicked = control;
    },
    { capture: true },
  );
}
