import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';
import { describeSite } from './newSite';
import { noaaDownload, smallSite } from './sites';

const looks = [
  { colorScheme: 'light', width: 1366, height: 768 },
  { colorScheme: 'dark', width: 1920, height: 1080 },
] as const;

// The pictures are left in build/app-tests, to be looked at.
for (const { colorScheme, width, height } of looks) {
  test(`every screen fits and is accessible, ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    async function check(name: string) {
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await app.picture(name);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect.soft(serious.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0]?.html}`)).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }

    await check('start');
    await describeSite(app);
    await check('new-site');
    await app.button('Create the model').click();
    await app.resultsAre('fresh');
    await check('first-model');
    await app.button('Size ponds').click();
    await app.button('Accept').waitFor();
    await check('sizing');
    await app.button('Choose ponds and limits').click();
    await app.button('Search again').waitFor();
    await check('sizing-choices');
    await app.button('Search again').click();
    await app.button('Accept').click();
    await app.button('Report').click();
    await page.frameLocator('iframe').getByRole('heading', { name: 'Oak Hill' }).waitFor();
    await check('report');
    await app.button('Close').click();

    await app.button('Start screen').click();
    await app.openExample('Cedar Ridge');
    await app.node('upper-pond').click();
    await page.getByRole('img', { name: /^Section of the pond/ }).waitFor();
    await check('diagram');
    await page.getByRole('tab', { name: 'Rating', exact: true }).click();
    await app.button('Edit riser').click();
    await app.show('Criteria');
    await app.show('Checks');
    await check('criteria');
    await app.show('Diagram');
    await app.node('existing').click();
    await app.show('Text');
    await app.show('Calculations');
    await check('text');
    await app.show('Storms');
    await app.show('Summary');
    await check('storms');
    await app.drop('noaa.csv', noaaDownload);
    await app.dialog.getByRole('checkbox').first().waitFor();
    await check('noaa');
    await app.button('Cancel').click();
    await app.show('Diagram');
    await app.button('Add reach').click();
    await app.resultsAre('old');
    await app.show('Messages');
    await check('errors');
    await app.button('About and licenses').click();
    await app.dialog.getByText('fmt', { exact: true }).click();
    await check('about');
  });
}

test('the file carries the licenses of what it includes', async ({ app }) => {
  await app.button('About and licenses').click();
  const holders = {
    react: 'Meta Platforms',
    uplot: 'Leon Sorokin',
    Boost: 'Boost Software License',
    NLopt: 'Dieter Kraft',
    musl: 'Rich Felker',
    LLVM: 'TERMS AND CONDITIONS',
  };
  for (const [name, words] of Object.entries(holders)) {
    await expect(app.dialog.getByRole('group').filter({ hasText: new RegExp(`^${name}(?!-)`) })).toContainText(words);
  }
});

test('a node is chosen, edited and moved by keyboard', async ({ app, page }) => {
  await app.open({ 'site.yaml': smallSite });
  await page.getByRole('group', { name: /^lot, subbasin/ }).focus();
  await page.keyboard.press('Enter');
  await expect(app.field('Name of node')).toHaveValue('lot');
  await page.keyboard.press('ArrowDown');
  await app.field('Drains to').focus();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Tab');
  await expect(page.locator('.react-flow__edge')).toHaveCount(0);
  expect((await app.save()).text).toContain('layout:');
});
