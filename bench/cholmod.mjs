import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { meshOf } from '../core/analysis/system/mesh.ts';
import { SolverCache } from '../core/analysis/cache.ts';
import { numbered, restingStiffness } from '../core/analysis/system/structure.ts';
import { settingsOf, soilModelOf } from '../core/model/settings.ts';

/** The model's stiffness on fixed supports. */
export function fixedStiffness(model) {
  const mesh = meshOf(
    model,
    settingsOf(model.analyses[0]),
    model.members.map(() => 1),
  );
  const supports = new SolverCache(model).supports(soilModelOf('fixed'));
  const parts = numbered(mesh, {
    ...supports,
    roles: supports.roles.map((role) => (role === 'soil' ? 'held' : role)),
    contact: [],
  });
  return { pattern: parts.pattern, values: restingStiffness(parts) };
}

function matrixMarket({ pattern: { size, columnStart, rows }, values }) {
  const lines = [`%%MatrixMarket matrix coordinate real symmetric\n${size} ${size} ${values.length}`];
  for (let column = 0; column < size; column++) {
    for (let entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
      lines.push(`${rows[entry] + 1} ${column + 1} ${values[entry]}`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Compiles the yardstick, and returns the number of unknowns with a function that times it on one thread. */
export function cholmodFor(model, folder) {
  const program = join(folder, 'cholmod-baseline');
  const source = process.env.CHOLMOD_BASELINE ?? join(import.meta.dirname, 'cholmod-baseline.c');
  try {
    execFileSync('cc', ['-O2', source, '-lcholmod', '-lsuitesparseconfig', '-o', program], { stdio: 'pipe' });
  } catch {
    console.error(
      'The benchmark needs a C compiler and CHOLMOD: apt-get install gcc libsuitesparse-dev libopenblas-dev',
    );
    process.exit(2);
  }
  const matrix = fixedStiffness(model);
  const text = matrixMarket(matrix);
  let entries;
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1' };
  const time = () => {
    const { analyse, factorise, solve, factorEntries } = JSON.parse(execFileSync(program, { input: text, env }));
    entries = factorEntries;
    return analyse + factorise + solve;
  };
  return { unknowns: matrix.pattern.size, time, entries: () => entries };
}
