import { readFileSync } from 'node:fs';
import { type App, expect, test } from './app';
import { differences, fromRoot, native } from './native';
import { describeSite } from './newSite';
import { noaaDownload, smallSite } from './sites';

test('a new site goes through sizing to the report', async ({ app, page }) => {
  await describeSite(app);
  await app.button('Create the model').click();
  await app.resultsAre('fresh');
  const first = await app.save();

  await app.button('Size ponds').click();
  const found = app.dialog.getByRole('region', { name: 'Smallest design found' });
  const storage = Number((await found.getByRole('definition').first().innerText()).replace(/,| ft3/g, ''));
  await expect(app.dialog).toContainText('Governing criteria');
  expect(Math.abs(storage / JSON.parse(native('size', first.path, '--json')).size.objective - 1)).toBeLessThan(0.01);
  await app.button('Accept').click();
  await expect(app.verdict).toContainText('All 6 checks pass');

  await app.button('Report').click();
  await expect(page.frameLocator('iframe').getByRole('heading', { name: 'Oak Hill' })).toBeVisible();
  expect((await app.download(app.button('Save report'))).text).toContain('All 6 checks pass');
  expect((await app.download(app.button('Hydrographs (CSV)'))).text).toMatch(
    /^Time \(min\),existing \(cfs\),.*pond stage \(ft\)/,
  );
  expect((await app.download(app.button('SWMM model'))).text).toContain('[STORAGE]');
  await app.button('Close').click();

  await app.button('Undo', page.getByRole('banner')).click();
  expect((await app.save()).text).toBe(first.text);
});

test('a wrong answer about a new site is shown at its field', async ({ app, page }) => {
  await describeSite(app);
  const area = app.field('Area', page.getByRole('region', { name: 'Land before development' }));
  await area.fill('10 ft');
  await app.button('Create the model').click();
  await expect(area).toHaveAttribute('aria-invalid', 'true');
  await area.fill('4 ha');
  await expect(area).toHaveAttribute('aria-invalid', 'false');
  await app.button('Create the model').click();
  await expect(app.node('existing')).toContainText('cfs');
});

test('a new site takes its depths from a NOAA file', async ({ app, page }) => {
  await describeSite(app);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.button('Fill in from a NOAA Atlas 14 file').click(),
  ]);
  await chooser.setFiles({ name: 'noaa.csv', mimeType: 'text/csv', buffer: Buffer.from(noaaDownload) });
  await expect(page.getByLabel('Rainfall depth').last()).toHaveValue('5.9 in');
  await app.button('Create the model').click();
  await app.show('Storms');
  await expect(app.field('NOAA file', app.group('storm 100-yr'))).toHaveValue('noaa.csv');
  await expect(app.group('storm 100-yr')).toContainText('5.9 in over 24 h');
});

test('a new site keeps what was typed when its units change', async ({ app, page }) => {
  await page.getByRole('button', { name: 'New site' }).click();
  const pond = page.getByRole('region', { name: 'Pond', exact: true });
  await app.fill({ 'Floor elevation': '137.5' }, pond);
  await app.field('Units', page.getByRole('region', { name: 'Project', exact: true })).selectOption('si');
  await expect(app.field('Floor elevation', pond)).toHaveValue('137.5');
  await expect(app.field('Depth, with freeboard', pond)).toHaveValue('1.8');
});

test('a subbasin that is added to a new site lands upstream, with the same runoff method', async ({ app, page }) => {
  await describeSite(app);
  await app.fill({ 'Floor elevation': '452' }, page.getByRole('region', { name: 'Pond', exact: true }));
  await app.button('Create the model').click();
  await expect(app.field('Bottom elevation')).toHaveValue('452 ft');
  await app.button('Add subbasin').click();
  await expect(app.field('Method')).toHaveValue('nrcs');
  const leftOf = async (name: string) =>
    (await app.page.locator(`.card[data-name=${name}]`).boundingBox())?.x ?? Number.NaN;
  expect(await leftOf('subbasin')).toBeLessThan(await leftOf('pond'));
  for (const [typed, first] of Object.entries({ 'woods good': 'woods-good', parking: 'impervious' })) {
    await app.field('Land cover').fill(typed);
    await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText(new RegExp(`^${first}[A-Z]`));
  }
  await app.picture('added');
});

async function addNode(app: App, kind: string, name: string) {
  await app.button(`Add ${kind}`).click();
  await expect(app.field('Name of node')).toHaveValue(kind);
  await app.fill({ 'Name of node': name });
  await expect(app.node(name)).toBeVisible();
}

async function addPond(app: App, name: string, bottom: string, diameter: string) {
  await addNode(app, 'pond', name);
  await app.fill({ 'Bottom elevation': bottom, Depth: '6', Length: '100', Width: '15 m', 'Side slope': '3:1' });
  await app.button('Add outlet').click();
  await app.page.getByRole('button', { name: /^Orifice/ }).click();
  await app.fill({ Diameter: diameter, Elevation: bottom }, app.group('outlet orifice'));
}

test('two ponds drawn from nothing give the results of the command line', async ({ app, page }) => {
  await page.getByRole('button', { name: 'New site' }).click();
  await app.button('Skip this and start with an empty diagram').click();
  await addNode(app, 'subbasin', 'lots');
  await app.fill({ Area: '2 ha', 'Curve number': '88', 'Time of concentration': '15' });
  await addPond(app, 'upper', '110', '6"');
  await addPond(app, 'lower', '100', '4');
  await app.connect('lots', 'upper');
  await app.connect('upper', 'lower');
  await page.getByRole('checkbox', { name: 'Backwater between ponds' }).click();
  await app.connect('lower', 'upper');
  await expect(app.notice).toContainText('would make a loop');
  await app.show('Storms');
  await app.button('Add storm').click();
  await app.fill({ Depth: '4.2', Distribution: 'type-ia' }, app.group('storm storm'));
  await app.show('Criteria');
  await app.button('Add criterion').click();
  await app.field('Check', app.group('criterion 1')).selectOption('Freeboard');
  await app.fill({ 'At node': 'lower', Minimum: '1' }, app.group('criterion 1'));
  await expect(app.verdict).toContainText('passes');

  const saved = await app.save();
  expect(saved.text).toContain(
    '  lots:\n    type: subbasin\n    area: 2 ha\n    cn: 88\n    tc: 15 min\n    to: upper\n',
  );
  const expected = JSON.parse(native('run', saved.path, '--json'));
  expect(differences(JSON.parse((await app.exported('Results (JSON)')).text), expected)).toEqual([]);
  await app.show('Diagram');
  await expect(page.locator('.react-flow__edge')).toHaveCount(2);
  await expect(app.node('lower')).toContainText(`${expected.storms.storm.nodes.lower.peak_flow.toPrecision(3)} cfs`);
});

test('sizing says why nothing passes', async ({ app }) => {
  await app.open({ 'site.yaml': smallSite.replace('min: 1 ft', 'min: 6 ft') });
  await app.button('Size ponds').click();
  await expect(app.dialog).toContainText('No design passes');
  await expect(app.dialog.getByRole('listitem').first()).toContainText(/freeboard/i);
  await expect(app.button('Accept')).toHaveCount(0);
  await app.picture('nothing-passes');
});

test('canceled sizing changes nothing, and the app goes on', async ({ app }) => {
  // A step this short keeps the search going for many minutes.
  const slow = readFileSync(fromRoot('scenarios/cedar_ridge.yaml'), 'utf8').replace(
    'time_step: 5 min',
    'time_step: 2 s',
  );
  await app.open({ 'site.yaml': slow });
  await app.button('Size ponds').click();
  await expect(app.dialog.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel', app.dialog).click();
  expect((await app.save()).text).toBe(slow);
  await app.fill({ 'Time step': '5 min' });
  await app.resultsAre('fresh');
});
