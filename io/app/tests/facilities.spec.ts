import { expect, test } from './app';
import { twoPonds } from './sites';

test('a chamber bed shows its chambers and is sized, and a second search finds nothing smaller', async ({ app }) => {
  await app.openExample('Mill Road');
  await app.node('bed').click();
  await expect(app.inspector.locator('.chambers')).toBeVisible();
  await app.picture('bed');
  await app.button('Size ponds').click();
  await expect(app.dialog).toContainText('chamber layout of bed was sized');
  await app.picture('sized');
  await app.button('Accept').click();
  await app.button('Size ponds').click();
  await expect(app.dialog).toContainText('Nothing smaller was found');
  await expect(app.button('Accept')).toHaveCount(0);
  await app.picture('unchanged');
});

test('the Rational method gives its critical duration', async ({ app, page }) => {
  await app.openExample('Oak Street');
  await app.node('clinic').click();
  await expect(page.getByRole('tabpanel', { name: 'Hydrographs' })).toContainText('critical duration at clinic is 10');
  await app.picture('rational');
  await app.show('Storms');
  await expect(app.button('Remove 100-yr')).toBeInViewport({ ratio: 1 });
  await app.fill({ Duration: '30 min' }, app.group('storm 2-yr'));
  await app.fill({ Duration: 'critical' }, app.group('storm 2-yr'));
  await app.resultsAre('fresh');
  await app.picture('storms');
});

test('a filter drains to a node of its own', async ({ app, page }) => {
  const filter = '      filter: {type: infiltration, rate: 2 in/h}\n      spill:';
  await app.open({ 'site.yaml': twoPonds.replace('      spill:', filter) });
  await app.node('north').click();
  await app.node('north').locator('[data-label=filter]').dragTo(app.node('south'), { steps: 5 });
  await expect(page.locator('.react-flow__edge.branch')).toHaveText('filter');
  await app.button('Edit filter').click();
  await app
    .group('outlet filter')
    .getByRole('button', { name: /^More: / })
    .click();
  await app.fill({ Elevation: '110.5', Groundwater: '105' }, app.group('outlet filter'));
  await app.resultsAre('fresh');
  await app.picture('filter');
});

test('checks are explained, and limits have their units', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.show('Criteria');
  const [first, second] = [app.group('criterion 1'), app.group('criterion 2')];
  await app.field('Check', second).selectOption('drawdown');
  await expect(second).toContainText('check Drain time');
  await app.field('Check', second).selectOption('volume');
  await app.field('How to give Minimum', second).selectOption('Depth over an area');
  await app.fill({ Depth: '1' }, second);
  await app.field('Over', second).selectOption('Impervious');
  await expect(app.field('Blocked outlets', second)).toBeVisible();
  await app.field('How to give Maximum', first).selectOption('Another result');
  await app.fill({ Node: 'lots', Plus: '0.5' }, first);
  await app.button('Ponds must not overtop').click();
  await app.resultsAre('fresh');
  await app.picture('criteria');
  const { text } = await app.save();
  for (const part of ['plus: 0.5 cfs', 'depth: 1 in, over: impervious', 'overflow_volume, at: south, max: 0'])
    expect(text).toContain(part);
});

test('a pond that sizing leaves out is offered, and a blocked orifice is explained', async ({ app }) => {
  const site = twoPonds.replace('min: 1 ft}', 'min: 1 ft, blocked: north.low}');
  await app.open({ 'site.yaml': `${site}size: {ponds: {north: {max_orifices: 2}}}\n` });
  await app.button('Size ponds').click();
  await expect(app.dialog).toContainText('ALL the new orifices');
  await expect(app.button('Include and search again')).toBeVisible();
  await app.picture('blocked');
  await app.button('Keep my design').click();
  await app.node('south').click();
  await app.picture('offer');
  await app.button('Include in sizing').click();
  await expect(app.button('Include in sizing')).toHaveCount(0);
  expect((await app.save()).text).toContain('south: {}');
  await app.button('Undo').click();
  await app.show('Criteria');
  await app.picture('list');
  await app.button('Size ponds').click();
  await app.button('Include and search again').click();
  await expect(app.dialog).toContainText('footprint of south was sized');
});

test('a flow duration check shows its curves and its table', async ({ app, page }) => {
  await app.openExample('Duration matching');
  await app.show('Checks');
  await app.button('More room for results').click();
  const checks = page.getByRole('tabpanel', { name: 'Checks' });
  await expect(checks.getByRole('img', { name: /against Time at or above the flow/ })).toBeVisible();
  await expect(checks.locator('figcaption')).toContainText('(before)');
  await expect(checks.getByRole('table').last().getByRole('row')).toHaveCount(21); // the heading, and its 20 levels
  await app.picture('durations');
});
