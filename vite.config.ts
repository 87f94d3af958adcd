import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

// Monaco needs inline styles, and data: images for its squiggles.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** At build only: the development server relies on inline scripts and a socket. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

const web = (): UserConfig => ({
  base: './',
  plugins: [
    react(),
    contentSecurityPolicy,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: {
        name: 'Unwind',
        short_name: 'Unwind',
        description: 'See what C++ does when things go wrong',
        theme_color: '#14171f',
        background_color: '#14171f',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: { globPatterns: ['**/*.{js,css,html,svg,ttf}'], maximumFileSizeToCacheInBytes: 6e6 },
    }),
  ],
  worker: { format: 'es' },
  // Monaco is one large chunk, which is loaded after the first paint.
  build: {
    outDir: 'dist/web',
    emptyOutDir: true,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});

const commandLine: UserConfig = {
  publicDir: false,
  // Only the benchmark uses these two, and it runs inside the checkout.
  ssr: { noExternal: true, external: ['@playwright/test', 'JSCPP'] },
  build: { outDir: 'dist/cli', emptyOutDir: true, target: 'node20' },
};

const test: ViteUserConfig['test'] = {
  include: ['src/**/*.test.{ts,tsx}'],
  testTimeout: 180_000,
  isolate: false,
  // The default leaves one core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  // Compiling makes much short-lived garbage.
  execArgv: ['--max-semi-space-size=128'],
};

export default defineConfig(({ isSsrBuild, mode }) => {
  if (mode === 'test') return { test };
  return isSsrBuild ? commandLine : web();
});
