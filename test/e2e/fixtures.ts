import { test as base, expect, type Page } from '@playwright/test';
import { App } from './app.ts';
import { Server } from './server.ts';

/** Every test also holds that no tab throws, breaks the page's policy or asks anything of another host. */
export const test = base.extend<{ server: Server; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = new Server();
    await server.start();
    await use(server);
    await server.dispose();
  },

  async app({ page, server }, use) {
    const faults: string[] = [];
    const hosts = new Set<string>();
    const context = page.context();
    const watchSockets = (tab: Page) => tab.on('websocket', (socket) => hosts.add(new URL(socket.url()).hostname));
    watchSockets(page);
    context.on('page', watchSockets);
    context.on('request', (request) => hosts.add(new URL(request.url()).hostname));
    context.on('weberror', (fault) => faults.push(fault.error().message));
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => reportError(new Error(`Blocked: ${event.blockedURI}`))),
    );
    await page.goto(server.url);
    await use(new App(page));
    expect(faults).toEqual([]);
    expect([...hosts]).toEqual(['127.0.0.1']);
  },
});
