import browserTests from '../e2e/playwright.config.ts';

export default { ...browserTests, workers: 1 };
