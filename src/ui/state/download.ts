import { getState } from './store';

const OBJECT_URL_LIFE_MS = 60_000;

export function download(): void {
  const url = URL.createObjectURL(new Blob([getState().scenario.source], { type: 'text/x-c++src' }));
  Object.assign(document.createElement('a'), { href: url, download: 'main.cpp' }).click();
  setTimeout(() => URL.revokeObjectURL(url), OBJECT_URL_LIFE_MS);
}
