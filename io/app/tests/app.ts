import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { fromRoot } from './native';

export const appUrl = pathToFileURL(process.env.STORMGRAPH_APP ?? fromRoot('build/app/stormgraph.html')).href;

/** The built app, as a user handles it. */
export class App {
  readonly inspector: Locator;
  readonly verdict: Locator;
  readonly notice: Locator;
  readonly dialog: Locator;

  constructor(readonly page: Page) {
    this.inspector = page.getByRole('complementary', { name: 'Properties' });
    this.verdict = page.getByRole('status', { name: 'Verdict' });
    this.notice = page.getByRole('status', { name: 'Notice' });
    this.dialog = page.getByRole('dialog');
  }

  button = (name: string, within: Page | Locator = this.page) => within.getByRole('button', { name, exact: true });
  field = (label: string, within = this.inspector) => within.getByLabel(label, { exact: true });
  group = (name: string, within: Page | Locator = this.page) => within.getByRole('group', { name, exact: true });
  node = (name: string) => this.page.locator('.card').filter({ has: this.page.getByText(name, { exact: true }) });
  show = (tab: string) =>
    this.page
      .getByRole('tab', { name: new RegExp(`^${tab}`) })
      .first()
      .click();
  resultsAre = (state: 'fresh' | 'old' | 'coming') =>
    expect(this.page.locator('.workbench')).toHaveAttribute('data-results', state);
  settled = () => expect(this.page.locator('.workbench')).not.toHaveAttribute('data-results', 'coming');

  async openExample(title: string) {
    await this.page.locator('.examples').getByRole('button', { name: title }).click();
    await this.resultsAre('fresh');
  }

  async open(files: Record<string, string | Buffer>) {
    const chosen = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    }));
    await this.page.locator('input[type=file][multiple]').setInputFiles(chosen);
    await this.settled();
  }

  async fill(values: Record<string, string>, within = this.inspector) {
    for (const [label, text] of Object.entries(values)) {
      await this.field(label, within).fill(text);
      await this.field(label, within).press('Enter');
    }
  }

  async connect(from: string, to: string) {
    await this.settled();
    await this.node(from).locator('.source').first().dragTo(this.node(to), { steps: 5 });
    await this.settled();
  }

  async paste(text: string, into: Locator) {
    await this.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await into.press('Control+v');
  }

  /** Leaves a picture in build/app-tests, to be looked at. */
  picture = (name: string) => this.page.screenshot({ path: base.info().outputPath(`${name}.png`) });

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  }

  /** Clicks a button that downloads a file. */
  async download(button: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    const path = base.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    return { path, bytes: readFileSync(path), text: readFileSync(path, 'utf8') };
  }

  /** Waits for the autosave that is under way: a read of the browser's store ends after every earlier write. */
  async autosaved() {
    await this.settled();
    await this.page.evaluate(
      () =>
        new Promise((done) => {
          const opening = indexedDB.open('stormgraph');
          opening.onsuccess = () => {
            opening.result.transaction('work').objectStore('work').count().onsuccess = () => done(true);
          };
        }),
    );
  }

  save = () => this.download(this.button('Save'));

  async exported(label: string) {
    await this.button('Report').click();
    const file = await this.download(this.button(label));
    await this.button('Close').click();
    return file;
  }
}

/** Every test also fails if the page throws, logs an error or asks the network for anything. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(blob|data):/.test(request.url()) || request.url() === appUrl || faults.push(request.url()),
    );
    page.on('dialog', (dialog) => dialog.accept());
    await page.goto(appUrl);
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
