import { expect, test } from './app';
import { smallSite, twoPonds } from './sites';

test('outlets follow a floor when asked, in one undo step', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.node('north').click();
  await app.field('Bottom elevation').clear();
  await app.field('Bottom elevation').pressSequentially('452');
  await app.fill({ Depth: '6' });
  await expect(app.inspector).toContainText('The floor moved up by 342 ft');
  await app.picture('offer');
  await app.node('south').click();
  await app.node('north').click();
  const behind = (await app.save()).text;
  await app.button('Move the outlets too').click();
  expect((await app.save()).text).toBe(behind.replace('110 ft}', '452 ft}').replace('113.5 ft', '455.5 ft'));
  await expect(app.button('Move the outlets too')).toHaveCount(0);
  await app.button('Undo').click();
  expect((await app.save()).text).toBe(behind);
});

test('an outlet is dragged to a node of its own', async ({ app, page }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.node('north').click();
  const dot = app.node('north').locator('[data-label=spill]');
  await dot.hover();
  await app.picture('dots');
  await dot.dragTo(app.node('south'), { steps: 5 });
  await expect(page.locator('.react-flow__edge.branch')).toHaveCount(1);
  await app.picture('branch');
  expect((await app.save()).text).toContain('elevation: 113.5 ft, to: south}');
});

test('the ponds to size and their limits are chosen', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.button('Size ponds').click();
  await app.button('Choose ponds and limits').click();
  for (const name of ['north', 'south']) {
    await app.dialog.getByRole('checkbox', { name }).click();
    await expect(app.group(`Sizing of ${name}`)).toContainText('left as drawn');
  }
  await expect(app.button('Search again')).toBeDisabled();
  await app.dialog.getByRole('checkbox', { name: 'north' }).click();
  await app.fill({ 'Maximum number of orifices': '1' }, app.group('Sizing of north'));
  await app.button('Search again').click();
  await expect(app.dialog).toContainText('north was sized, with up to 1 orifice of');
  await expect(app.dialog).toContainText('left south as drawn');
  await app.picture('one-of-two');
  await app.button('Accept').click();
  await expect(app.button('Undo', app.notice)).toBeVisible();
  expect((await app.save()).text).toContain(/ {2}south:\n.*\n.*\n/.exec(twoPonds)?.[0]);
});

test('a notch and the depth may be chosen too', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.button('Size ponds').click();
  await app.button('Choose ponds and limits').click();
  await app.dialog.getByRole('checkbox', { name: 'south' }).click();
  await expect(app.group('Sizing of south')).toContainText('left as drawn');
  const north = app.group('Sizing of north');
  await north.getByRole('combobox', { name: 'Notch' }).selectOption({ label: 'Yes' });
  await app.button('Add Depth', north).click();
  await app.fill({ Minimum: '4', Maximum: '7' }, north.getByRole('group', { name: 'Depth' }));
  await app.button('Search again').click();
  await expect(app.dialog).toContainText('it may have a notch; it may be 4 ft to 7 ft deep');
});

test('the Undo of a notice ends with the next edit', async ({ app }) => {
  await app.open({ 'site.yaml': smallSite });
  await app.button('Size ponds').click();
  await app.button('Accept').click();
  await expect(app.button('Undo', app.notice)).toBeVisible();
  await app.fill({ Author: 'R. Diaz' });
  await expect(app.button('Undo', app.notice)).toHaveCount(0);
});

test('the verdict names the pond that overtops, and omissions are listed', async ({ app, page }) => {
  const loose = '  yard: {type: subbasin, method: nrcs, area: 1 ac, cn: 80, tc: 9 min}\n  creek:';
  await app.open({
    'site.yaml': twoPonds
      .replace('length: 70 ft, width: 30 ft', 'length: 1 ft, width: 1 ft')
      .replace('  creek:', loose),
  });
  await expect(app.verdict).toContainText(/^\s*south overtops, although all 4 checks pass/);
  await app.show('Messages');
  await expect(page.getByRole('tabpanel', { name: 'Messages' })).toContainText('It is an outfall');
  await app.picture('omissions');
});

test('a tailwater differs by storm and repeats, from a table with units in its headings', async ({ app }) => {
  await app.open({ 'site.yaml': twoPonds });
  await app.node('south').click();
  await app.inspector
    .getByRole('button', { name: /^More: / })
    .last()
    .click();
  await app.fill({ Tailwater: '99' });
  await app.field('How to give Tailwater').selectOption('By storm');
  const large = app.group('storm 10-yr', app.inspector);
  await app.field('Type of 10-yr', large).selectOption('Table');
  await app.paste('Time (h)\tTide (m)\n0\t30.48\n6\t31.0896\n12\t30.48\n', app.field('Elevation, row 1', large));
  await expect(app.field('Elevation, row 2', large)).toHaveValue('102 ft');
  await app.picture('by-storm');
  await app.field('Type of 10-yr', large).selectOption('Series, file or cycle');
  await app.field('Repeat', large).selectOption('Yes');
  await app.fill({ 'Elevation, row 2': '101' }, large);
  await app.resultsAre('fresh');
  const peak = await app.node('south').locator('.peak').innerText();
  await expect(app.page.getByRole('tabpanel', { name: 'Hydrographs' })).toContainText(`south ${peak}`);
  await app.picture('repeat');
  expect((await app.save()).text).toMatch(
    /2-yr: 99 ft.*values: \[\[0 min, 100 ft\], \[360 min, 101 ft\].*repeat: "?true/s,
  );
});
