import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Every rule in light, and in dark the one that colours can break. */
export async function expectAccessible(page: Page, screen: string): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html.${colorScheme}`).waitFor();
    const isLoaded = await page.evaluate(() => 'axe' in window);
    // Legacy mode runs in the page itself, which is quicker, and misses only frames, of which there are none.
    const { violations } = await new AxeBuilder({ page, axeSource: isLoaded ? ';' : undefined })
      .setLegacyMode()
      .options({ resultTypes: ['violations'], ...(colorScheme === 'dark' && { runOnly: ['color-contrast'] }) })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const findings = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(findings, `${screen}, ${colorScheme}`).toEqual([]);
  }
}
