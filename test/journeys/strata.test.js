import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { expectAccessible, openWindow, soon } from './window.js';

test('the prompt on soft clay leads to its readings, where estimates are marked and can be adopted', async () => {
  const model = JSON.parse(readFileSync(new URL('../fixtures/ground/podium-on-springs.json', import.meta.url)));
  const window = await openWindow({ model });
  const { page } = window;
  await window.step('Soil');
  await window.tab(/Problems/);
  //shot problems
  await window.click(/10 m of soft clay under the water table/);
  await window.type(10, 'consolidation.cv', '0.01');
  // 1/(450 · 4) m²/kN.
  await soon(() => window.cell(10, 'consolidation.mv').innerText()).toMatch(/^≈ 0\.(000)?556$/);
  await expectAccessible(page, 'a borehole’s clay');
  //shot clay
  await window.tree('Weight and strength');
  await soon(() => window.cell(0, 'unitWeight').innerText()).toBe('≈ 18');
  await window.type(0, 'unitWeight', '17');
  await soon(() => window.cell(0, 'unitWeight').innerText()).toBe('17');
  //shot strength

  await window.tree('Ground');
  await window.field('Soft clay').selectOption({ label: 'Consolidates, by the SPT' });
  await window.tab(/Problems/);
  await window.sees(/only the immediate settlement/);
  await soon(() => window.button(/of soft clay under the water table/).count()).toBe(0);
  //shot ground
  await window.quit();
});
