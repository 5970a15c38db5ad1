// Opening a project with one run, and with 200 made from 50 versions of its model.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../core/run/solve.ts';
import { parseModel } from '../core/exchange/model-file.ts';
import { UserState } from '../electron/services/user-state.ts';
import { createProject, Project } from '../electron/store/project.ts';
import { launchApp } from '../test/support/app.js';

const COUNTS = [1, 200];
const ROUNDS = 7;
/** A small model, beside which the runs weigh most. */
const EXAMPLE = new URL('../resources/examples/1-four-storeys.json', import.meta.url);

function writeProjects(home) {
  const model = parseModel(JSON.parse(readFileSync(EXAMPLE, 'utf8')).model);
  const results = [
    ...solve(
      model,
      model.analyses.map(({ id }) => id),
    ),
  ];
  for (const count of COUNTS) {
    const path = join(home, `${count}.alicerce`);
    createProject(path, { ...model, title: `With ${count} stored` });
    const project = new Project(path);
    for (let run = 0; run < count; run++) {
      // The store does not ask whether a result fits its model, so each is solved only once.
      const materials = model.materials.map((material) => ({ ...material, E: material.E + (run >> 2) }));
      project.addRun({ ...model, materials }, results[run % results.length]);
    }
    new UserState(join(home, 'config'), 'en').remember(path, project.model.title);
    project.close();
  }
}

/** In the page: milliseconds from a click on a recent project to the end of the first frame that shows it. */
async function timeOpening(entry) {
  const start = performance.now();
  entry.click();
  while (!document.querySelector('header nav')) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

export async function opening({ within, folder }) {
  const home = join(folder, 'opening');
  mkdirSync(home);
  writeProjects(home);
  const { page, close } = await launchApp({ home });
  const button = (name) => page.getByRole('button', { name });
  const times = COUNTS.map(() => []);
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [place, count] of COUNTS.entries()) {
        times[place].push(await button(new RegExp(`^With ${count} stored`)).evaluate(timeOpening));
        await button(/^Project menu/).click();
        await button('Close project').click();
      }
    }
  } finally {
    await close();
  }
  const [one, many] = times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log('\nOpening a project in the window');
  within('With one run', one, 'ms');
  within('With 200 runs', many, 'ms');
  within('Their ratio', many / one, '×', 1.5);
}
