import * as v from 'valibot';
import { create } from 'zustand';
import { notify } from './notices';

const KEY = 'unwind.preferences';
const TEXT_SCALES = [0.8, 0.9, 1, 1.1, 1.25, 1.4, 1.6];

const schema = v.object({
  version: v.literal(1),
  theme: v.optional(v.picklist(['light', 'dark', 'contrast'])),
  textScale: v.picklist(TEXT_SCALES),
});

type Preferences = v.InferOutput<typeof schema>;
export type Theme = NonNullable<Preferences['theme']>;

function load(): Preferences {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return { version: 1, textScale: 1 };
  }
}

/** Without a `theme`, the system's is followed. */
export const usePreferences = create<Preferences>(load);

const prefersContrast = matchMedia('(prefers-contrast: more)');
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function apply(): void {
  const { theme, textScale } = usePreferences.getState();
  const systemTheme = prefersContrast.matches ? 'contrast' : prefersDark.matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme ?? systemTheme;
  document.documentElement.style.setProperty('--text-scale', String(textScale));
}

export function applyPreferences(): void {
  apply();
  usePreferences.subscribe(apply);
  for (const query of [prefersContrast, prefersDark]) query.addEventListener('change', apply);
}

function change(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    notify({ id: 'preferences', text: 'This browser would not save the setting. It lasts until you close the page.' });
  }
}

export const setTheme = (theme: Theme | undefined): void => change({ theme });

export function resizeText(direction: 1 | -1): void {
  const { textScale } = usePreferences.getState();
  change({ textScale: TEXT_SCALES[TEXT_SCALES.indexOf(textScale) + direction] ?? textScale });
}
