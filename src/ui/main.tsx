/// <reference types="vite-plugin-pwa/vanillajs" />
import './trusted-types';
import './stage/theme.css';
import './base.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { listenForKeys } from './keyboard';
import { workOffline } from './offline';
import { openFromAddress } from './state/opening';
import { applyPreferences } from './state/preferences';
import { followFullScreen } from './state/presenting';
import { guardUnsavedWork } from './state/saving';
import { IS_EMBEDDED, useStore } from './state/store';

applyPreferences();
openFromAddress();
listenForKeys();
followFullScreen();
guardUnsavedWork();
createRoot(document.getElementById('root')!).render(<App />);

// The copy for offline use is fetched only when the first run no longer needs the network.
const stopWaiting = useStore.subscribe(({ status }) => {
  if (status === 'running') return;
  stopWaiting();
  if (!IS_EMBEDDED) workOffline();
});
