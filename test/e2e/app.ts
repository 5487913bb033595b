import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';

type Upload = string | { name: string; content: string | Buffer };

const PATIENT = { timeout: 120_000 };

/** The interface, as a linguist works it. */
export class App {
  readonly page: Page;
  readonly editor: Locator;
  readonly dialog: Locator;
  readonly statusBar: Locator;

  constructor(page: Page) {
    this.page = page;
    this.editor = page.getByRole('application');
    this.dialog = page.getByRole('dialog');
    this.statusBar = page.getByRole('contentinfo');
  }

  button(name: string | RegExp, within: Page | Locator = this.page): Locator {
    return within.getByRole('button', { name, exact: true });
  }

  async goTo(screen: string): Promise<void> {
    await this.button(screen, this.page.getByRole('navigation')).click();
    if (screen === 'Review') await this.settled();
  }

  async openSample(): Promise<void> {
    await this.button(/Open the sample/).click();
    await expect(this.page.getByRole('list', { name: 'Sentences' })).toBeVisible();
  }

  async createProject(name: string): Promise<void> {
    await this.button(/New project/).click();
    await this.page.getByLabel('Project name').fill(name);
    await this.button('Create').click();
  }

  /** Leaves the import dialog open. */
  async chooseFile(file: Upload): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(/^Import( files…)?$/).click();
    const files =
      typeof file === 'string' ? file : { name: file.name, mimeType: '', buffer: Buffer.from(file.content) };
    await (await chooser).setFiles(files);
  }

  async importFile(file: Upload, trees?: 'Trusted' | 'Reference' | 'Ignore'): Promise<void> {
    await this.chooseFile(file);
    await this.confirmImport(trees);
  }

  async confirmImport(trees?: string): Promise<void> {
    if (trees) await this.dialog.getByRole('radio', { name: new RegExp(`^${trees}`) }).check(PATIENT);
    await this.button('Import', this.dialog).click();
    await expect(this.dialog).toBeHidden(PATIENT);
  }

  async drop(name: string, content: string): Promise<void> {
    await expect(this.page.getByRole('main')).toBeVisible();
    await this.page.evaluate(
      ([fileName, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], fileName));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, content],
    );
  }

  async induce(): Promise<void> {
    await this.button('Induce trees').click();
    await expect(this.button('Start reviewing')).toBeVisible(PATIENT);
  }

  /** However briefly. */
  async statusBarShows(text: string): Promise<void> {
    await this.page.waitForFunction((it) => document.querySelector('footer')?.textContent?.includes(it), text, PATIENT);
  }

  async engineIdle(): Promise<void> {
    await this.statusBarShows('Ready');
  }

  /** Finds a sentence in Corpus by its id or a piece of its text, and opens the first match. */
  async openSentence(search: string): Promise<void> {
    await this.goTo('Corpus');
    await this.page.getByRole('searchbox').fill(search);
    await expect(this.page.getByRole('list', { name: 'Sentences' })).toHaveAttribute('aria-busy', 'false');
    await this.page.getByRole('list', { name: 'Sentences' }).getByRole('button').first().click();
    await this.settled();
  }

  /** Until every key pressed so far has had its effect. */
  async settled(): Promise<void> {
    await this.page.waitForFunction(() => document.querySelector('[role=application]')?.ariaBusy === 'false');
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** All within one task of the page, so that no answer from the core can come between two keys. */
  async pressAtOnce(keys: (string | KeyboardEventInit)[]): Promise<void> {
    await this.page.evaluate(
      (presses) => {
        for (const press of presses)
          document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { ...press, bubbles: true }));
      },
      keys.map((key) => (typeof key === 'string' ? { key } : key)),
    );
  }

  word(id: number): Locator {
    return this.editor.locator(`[data-part=word][data-id="${id}"] .form`);
  }

  /** The place in the corpus of the open sentence, from 1. */
  async position(): Promise<number> {
    await this.settled();
    return Number(await this.editor.getAttribute('data-sentence'));
  }

  /** What is drawn, for each word. */
  async tree() {
    await this.settled();
    return this.editor.evaluate((editor) =>
      [...editor.querySelectorAll<SVGElement>('[data-part=word]')].map((word) => {
        const arc = editor.querySelector<SVGElement>(`[data-part=arc][data-id="${word.dataset.id}"]`);
        const tag = word.querySelector<SVGElement>('[data-part=tag]');
        return {
          form: word.querySelector('.form')?.textContent,
          head: arc ? Number(arc.dataset.head) : null,
          label: arc?.textContent,
          pinned: arc?.dataset.state === 'pinned',
          tag: tag?.textContent?.replace(/\?$/, ''),
          tagPinned: tag?.dataset.state === 'pinned',
        };
      }),
    );
  }

  /** For sentences that run from left to right, as is `attachByKeys`. */
  async select(word: number): Promise<void> {
    await this.pressAtOnce(['Home', ...Array(word - 1).fill('ArrowRight')]);
  }

  async attachByKeys(word: number, head: number): Promise<void> {
    await this.select(word);
    const walk = Array(Math.abs(head - word)).fill(head < word ? 'ArrowLeft' : 'ArrowRight');
    if (head !== 0) await this.pressAtOnce(['h', ...walk]);
    await this.press(head === 0 ? 'r' : 'Enter');
  }

  async attachByClicks(word: number, head: number): Promise<void> {
    await this.word(head).click();
    await this.word(word).click();
  }

  async attachByDrag(word: number, head: number): Promise<void> {
    await this.word(head).hover();
    await this.page.mouse.down();
    const { x, y, width } = await this.word(word).boundingBox();
    await this.page.mouse.move(x + width / 2, y - 30, { steps: 3 });
    await this.page.mouse.up();
  }

  /** Types a label (`l`) or a tag (`t`) for the selected word. */
  async type(key: 'l' | 't', value: string): Promise<void> {
    await this.press(key);
    await this.page.keyboard.insertText(value);
    await this.press('Enter');
  }

  /** Returns how many heads had to be moved. */
  async correctHeads(gold: (number | null)[]): Promise<number> {
    for (let corrections = 0; ; corrections++) {
      const wrong = (await this.tree()).findIndex(({ head }, index) => head !== gold[index]);
      if (wrong < 0) return corrections;
      await this.attachByKeys(wrong + 1, gold[wrong] ?? 0);
    }
  }

  async exportCorpus(scope: RegExp): Promise<string> {
    await this.goTo('Corpus');
    await this.button('Export').click();
    await this.dialog.getByRole('radio', { name: scope }).check();
    const download = this.page.waitForEvent('download');
    await this.button('Export', this.dialog).click();
    return readFileSync(await (await download).path(), 'utf8');
  }
}
