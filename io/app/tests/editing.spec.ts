import { expect, test } from './app';
import { native } from './native';
import { noaaDownload, smallSite } from './sites';

test.beforeEach(({ app }) => app.open({ 'site.yaml': smallSite }));

test('a rename reaches every reference, and is undone and redone', async ({ app, page }) => {
  await app.node('pond').click();
  await app.fill({ 'Name of node': 'basin A' });
  const renamed = smallSite
    .replace('to: pond', 'to: basin A')
    .replace('  pond:', '  basin A:')
    .replace('at: pond', 'at: basin A');
  expect((await app.save()).text).toBe(renamed);
  await page.keyboard.press('Control+z');
  expect((await app.save()).text).toBe(smallSite);
  await app.button('Redo').click();
  expect((await app.save()).text).toBe(renamed);
});

test('a half-typed value shows its error and keeps the last results, marked as old', async ({ app, page }) => {
  const before = await app.node('lot').locator('.peak').innerText();
  await app.node('lot').click();
  await app.field('Area').fill('4 a');
  await expect(app.field('Area')).toHaveAttribute('aria-invalid', 'true');
  await expect(app.field('Area')).toHaveAccessibleDescription(/unit/i);
  await expect(page.getByText('These results are out of date')).toBeVisible();
  await expect(app.node('lot')).toContainText(before);
  await app.field('Area').press('c');
  await app.resultsAre('fresh');
  await expect(app.node('lot')).not.toContainText(before);
  await page.keyboard.press('Control+z');
  await expect(app.field('Area')).toHaveValue('2 ac');
});

test('a table is pasted from a spreadsheet, and copied back', async ({ app, page }) => {
  await app.node('pond').click();
  await app.field('How to give Storage').selectOption('Table');
  await expect(app.inspector).toContainText('Give a table of Areas or Volumes');
  await app.field('How to give Areas').selectOption('Table');
  await app.paste('Elev (ft)\tArea (ac)\n100\t0.1\n102\t0.15\n105\t0.25\n', app.field('Elevation, row 1'));
  await expect(app.field('Area, row 3')).toHaveValue('10890 ft2');
  await expect(app.inspector).toContainText('holds 37,026 ft3'); // 0.125 ac x 2 ft + 0.2 ac x 3 ft
  await app.show('Checks');
  await app.button('Copy Checks').click();
  await expect(app.notice).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Check\tAt\t.*\nFreeboard\tpond\t10-yr\t/);
});

test('a dropped NOAA file becomes storms, and travels with the project', async ({ app, page }) => {
  await app.show('Storms');
  await app.drop('noaa.csv', noaaDownload);
  await app.dialog.getByRole('checkbox', { name: '100-yr 5.9 in' }).check();
  await app.button('Use these storms').click();
  await expect(app.group('storm 10-yr')).toContainText('3.8 in over 24 h');
  await expect(app.group('storm 100-yr')).toContainText('5.9 in over 24 h');

  const archive = await app.save();
  await app.button('Start screen').click();
  await app.open({ 'site.zip': archive.bytes });
  await expect(page.getByRole('combobox', { name: 'Storm' })).toContainText('100-yr: 5.9 in');
});

test('a NOAA file with coarse figures is warned of before it is used', async ({ app }) => {
  await app.show('Storms');
  await app.drop(
    'noaa.csv',
    noaaDownload.replace('(inches)', '(inches/hour)').replace(/60-min.*/s, '24-hr:, 0.11,0.16,0.19,0.25\n'),
  );
  await expect(app.dialog).toContainText('the 10-yr depth may be off by 3%'); // 0.005 in 0.16
  await app.picture('coarse');
  await app.button('Use these storms').click();
  await app.show('Messages');
  await expect(app.page.getByRole('tabpanel', { name: 'Messages' })).toContainText(
    'is read for Storms › 10-yr › NOAA file',
  );
  await app.picture('messages');
});

test('an edit on either side shows on the other, and keys are completed', async ({ app, page }) => {
  await app.node('lot').click();
  await app.show('Text');
  const text = page.getByRole('textbox', { name: 'The model as text' });
  await app.fill({ 'Curve number': '85' });
  await expect(text).toContainText('cn: 85, tc: 10 min, to: pond}  # with its roofs');
  await app.button('Show the project’s settings').click();
  await text.press('Control+End');
  await text.pressSequentially('auth');
  await page.getByRole('option', { name: /^author/ }).waitFor();
  await expect(page.locator('.cm-lint-marker-error')).toBeVisible();
  await page.getByRole('option', { name: /^author/ }).click();
  await text.pressSequentially('R. Diaz');
  await expect(app.field('Author')).toHaveValue('R. Diaz');
  await app.resultsAre('fresh');
});

test('a node is moved, copied and deleted with its references', async ({ app, page }) => {
  await app.node('lot').dragTo(page.locator('.canvas'), { targetPosition: { x: 200, y: 60 }, steps: 5 });
  await app.settled();
  await app.node('lot').click();
  await app.button('Duplicate node').click();
  await expect(page.locator('.react-flow__edge')).toHaveCount(2);
  await app.node('pond').click();
  await page.keyboard.press('Delete');
  await expect(app.notice).toContainText('The criterion that named pond was removed');
  const saved = await app.save();
  expect(saved.text).toMatch(/layout:\n {2}lot: \[-?\d+, -?\d+\]\n {2}lot-copy: /);
  expect(Object.keys(JSON.parse(native('run', saved.path, '--json')).storms['10-yr'].nodes)).toEqual([
    'lot',
    'lot-copy',
  ]);
});

test('a hydrograph reads out under the pointer, overlays and zooms', async ({ app, page }) => {
  const results = page.getByRole('tabpanel', { name: 'Hydrographs' });
  await app.fill({ 'Overlay another node': 'lot' }, results);
  await expect(results.locator('figcaption').first()).toContainText('lot');
  const plot = results.locator('.u-over').first();
  const timeAtLeft = async () => {
    await plot.hover({ position: { x: 4, y: 40 } });
    return Number(await results.locator('.plot-cursor b').innerText());
  };
  expect(await timeAtLeft()).toBeLessThan(1);
  await plot.dragTo(plot, { sourcePosition: { x: 150, y: 40 }, targetPosition: { x: 250, y: 40 }, steps: 4 });
  await expect(app.button('Reset zoom')).toBeVisible();
  await expect.poll(timeAtLeft).toBeGreaterThan(4);
});

test('a number with a thousands separator survives a change of units', async ({ app }) => {
  await app.node('lot').click();
  await app.fill({ Area: '34,848 sf' });
  await app.button('Show the project’s settings').click();
  await app.field('Units').selectOption('SI units');
  await expect(app.node('lot')).toContainText('m3/s');
  await app.resultsAre('fresh');
});
