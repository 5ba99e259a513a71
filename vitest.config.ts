import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { commands } from './test/support/commands.js';
import { launchOptions } from './test/support/chromium.js';
import viteConfig from './vite.config.js';

const launch = await launchOptions();
const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  // There is one mouse and one keyboard focus, so files take turns.
  fileParallelism: false,
  viewport: { width: 1200, height: 700 },
  provider: playwright({ launchOptions: launch, contextOptions: { timezoneId: 'UTC', locale: 'en-US' } }),
  instances: [{ browser: 'chromium' as const }],
  commands,
});

// Listed up front: a dependency that Vite discovers mid-run reloads the page under the test.
const optimizeDeps = {
  include: [
    '@codemirror/commands',
    '@codemirror/state',
    '@codemirror/view',
    '@testing-library/react',
    'axe-core',
    'fast-check',
    'mdast-util-from-markdown',
    'mdast-util-gfm-strikethrough',
    'micromark-extension-gfm-strikethrough',
    'react',
    'react-dom',
    'react-dom/client',
    'react-dom/server',
    'react/jsx-dev-runtime',
    'temporal-polyfill',
    'windows-iana',
  ],
};

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      testTimeout: 60_000,
      projects: [
        {
          extends: true,
          test: { name: 'node', include: ['test/**/*.test.{ts,tsx}'], exclude: ['**/*.browser.test.*'] },
        },
        {
          extends: true,
          optimizeDeps,
          test: {
            name: 'browser',
            include: ['test/**/*.browser.test.{ts,tsx}'],
            setupFiles: ['test/support/browser-setup.ts'],
            browser: browser(),
            sequence: { groupOrder: 1 },
          },
        },
        {
          extends: true,
          optimizeDeps,
          plugins: [storybookTest({ configDir: '.storybook' })],
          test: { name: 'stories', browser: browser(), sequence: { groupOrder: 2 } },
        },
      ],
    },
  }),
);
