/** The up and down arrows walk through a panel's items, so that the panel costs one tab stop and not dozens. */
export function walkItems(event: KeyboardEvent): void {
  const direction = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
  const target = event.target as Element;
  const panel = target.closest('section');
  if (direction === 0 || !panel || target.closest('textarea, select, input, .monaco-editor')) return;
  const items = [...panel.querySelectorAll<HTMLElement>('[data-marks-line="true"]')].filter(
    (item) => item.offsetParent !== null && !item.closest('[inert]'),
  );
  const current = items.findIndex((item) => item === target);
  const next = current < 0 && direction < 0 ? undefined : items[current + direction];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
