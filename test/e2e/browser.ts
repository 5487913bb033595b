import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));

/** Chromium draws parts of its own window as web pages, which costs each test about a second. */
const OWN_PAGES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI', 'InitialWebUI'];
/** Only the last list of features counts, so what matters of Playwright's is repeated. */
const UNWANTED = [
  'PaintHolding',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'PreconnectToSearch',
];

/** For `chromium.launch`. */
export const BROWSER_OPTIONS = {
  executablePath: process.env.ESPALIER_CHROMIUM || onPath.find(existsSync),
  args: [
    `--disable-features=${[...OWN_PAGES, ...UNWANTED, 'SpareRendererForSitePerProcess']}`,
    '--disable-gpu',
    '--disable-software-rasterizer',
  ],
};

export const VIEWPORT = { width: 1280, height: 800 };
