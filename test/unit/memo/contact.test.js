import { expect, test } from 'vitest';
import { modelOf, node, referenceCase } from '../../support/models.js';
import { printed, rowOf, runsOf } from './support.js';

test('the memo works the adopted estimate, the sliding springs and the wedge of a footing that lifts', async () => {
  const model = modelOf({
    nodes: [node('A', 0, 0, 0)],
    footings: [{ id: 'S1', node: 'A', lx: 3, ly: 2, kvFrom: 'perloff', kh: 5000 }],
    soil: { surface: 0, layers: [{ E: 20_000, nu: 0.3 }] },
    loadCases: [{ id: 'G', nodal: [{ node: 'A', fz: -600, my: 600 }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler', liftOff: true }],
  });
  const { text } = await printed(runsOf(model));
  expect(text).toContain('20 MPa / ((1 − 0.32) × 1.06 × 2 m) = 10,367 kN/m3');
  expect(rowOf(text, 'Horizontal and torsional springs of the footings', 'S1', 3)).toEqual([5000, 30_000, 32_500]);
  expect(rowOf(text, 'In contact', 'S1', 5).slice(-1)).toEqual([400]);
  expect(text).toMatch(/= 1\.5 m .* = 400\.0 kPa/);
});

test('the memo gives the half-plane’s strips, a member’s bed and each nonlinear spring', async () => {
  const models = ['half-plane-tee', 'beam-on-winkler', 'lift-off'].map(
    (name) => referenceCase(`foundations/${name}`).model,
  );
  const { text } = await printed(runsOf(...models), { language: 'pt-BR' });
  expect(text).toMatch(/Ações das faixas no solo.* S1 2 20,00 0,00 /);
  expect(text).toMatch(/Reações das bases elásticas.* N0-N1 z 20\.000 [−-]4,\d\d 99,2\d /);
  expect(text).toMatch(/N0 uz k = 30\.000 kN\/m; só compressão Ativa -21,02 630,6/);
});
