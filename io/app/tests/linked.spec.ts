import { expect, test } from './app';
import { twoPonds } from './sites';

const lowNorth = twoPonds
  .replaceAll('110 ft', '100.5 ft')
  .replace('113.5 ft', '104 ft')
  .replace('to: creek', 'to: south');

test('the backwater warning leads to its setting, which allows a ring of ponds', async ({ app, page }) => {
  await app.open({ 'site.yaml': lowNorth });
  await app.connect('creek', 'north');
  await expect(app.notice).toContainText('turn on Backwater between ponds');
  await app.button('Dismiss').click();
  await app.show('Messages');
  await expect(page.getByRole('tabpanel', { name: 'Messages' })).not.toContainText('backwater: true');
  await app.picture('warning');
  await app.button('Turn on backwater').click();
  await expect(page.getByRole('checkbox', { name: 'Backwater between ponds' })).toBeChecked();
  await app.connect('creek', 'south');
  await expect(app.notice).toContainText('would make a loop');
  await app.connect('creek', 'north');
  await app.resultsAre('fresh');
  expect((await app.save()).text).toContain('creek: {type: junction, to: north}');
  await app.picture('ring');
});

test('reverse flow is shown, and a flap gate stops it', async ({ app, page }) => {
  await app.picture('start');
  await app.openExample('Linked lakes');
  await app.node('park-lake').click();
  await expect(app.node('park-lake')).toContainText('cfs back');
  await expect(page.getByRole('tabpanel', { name: 'Hydrographs' })).toContainText('runs back into park-lake');
  await app.picture('reverse');
  await app.button('Edit pipe').click();
  const pipe = app.group('outlet pipe');
  await pipe.getByRole('button', { name: /^More: / }).click();
  await app.field('Flap gate', pipe).selectOption('Yes');
  await expect(app.node('park-lake')).not.toContainText('back');
  await app.fill({ Tailwater: '3' }, pipe);
  await app.resultsAre('fresh');
  await app.picture('gate');
});

test('a manhole is added and filled in', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.node('shops').click();
  await expect(app.button('Arrange the nodes automatically')).toBeInViewport({ ratio: 1 });
  await app.button('Add manhole').click();
  await app.fill({ Invert: '106', Rim: '112' });
  await app.fill({ Diameter: '12 in', Length: '80', Slope: '1%' }, app.group('Pipe'));
  await app.connect('shops', 'manhole');
  await app.connect('manhole', 'south');
  await app.resultsAre('fresh');
  await app.node('manhole').click();
  await expect(app.inspector.getByRole('img', { name: /^Section/ })).toBeVisible();
  await app.picture('manhole');
});
