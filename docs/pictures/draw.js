// Redraws the manual's pictures from the built Storybook: npm run pictures
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { launchOptions } from '../../test/support/chromium.js';

/** Starts a drag between two points, given as fractions of an element, and stays there. */
async function holdDrag(element, from, to) {
  const { x, y, width, height } = await element.boundingBox();
  const { mouse } = element.page();
  await mouse.move(x + width * from[0], y + height * from[1]);
  await mouse.down();
  await mouse.move(x + width * to[0], y + height * to[1], { steps: 4 });
}

const part = (page, name, index) => page.locator(`[data-part=${name}]`).nth(index);

const pictures = {
  playground: {
    story: 'playground--playground',
    crop: '.page',
    pose: (page) => holdDrag(part(page, 'lane', 2), [0.6, 0.5], [0.7, 0.5]),
  },
  timeline: {
    story: 'timeline--shifts-by-person',
    crop: '.rk-timeline',
    pose: (page) => holdDrag(part(page, 'lane', 1), [0.469, 0.5], [0.72, 0.5]),
  },
};

const server = await preview({
  configFile: false,
  logLevel: 'error',
  build: { outDir: 'storybook-static' },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(await launchOptions());
try {
  for (const [name, { story, crop, pose }] of Object.entries(pictures)) {
    const page = await browser.newPage({ viewport: { width: 1040, height: 900 }, deviceScaleFactor: 1.5 });
    // An embedded story does not run its play function.
    await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${story}&embed=true`);
    await page.locator(crop).waitFor();
    await page.evaluate(() => document.fonts.ready);
    await pose?.(page);
    await page.locator(crop).screenshot({ path: fileURLToPath(new URL(`${name}.png`, import.meta.url)) });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
