import type { Caller, MemoChoice } from '../../core/api.ts';
import type { Job, Printed } from '../solver/jobs.ts';
import { runJob } from '../solver/run-job.ts';
import { writeOutput } from '../system/output.ts';
import type { Handlers } from './host.ts';
import type { Session } from './session.ts';

function print({ projects, user }: Session, caller: Caller, { runs, language, without }: MemoChoice): Promise<Printed> {
  const project = projects.of(caller);
  const job: Job = {
    kind: 'memo',
    runs: [...new Set(runs)].map((id) => project.run(id)),
    model: { title: project.model.title, titleBlock: project.model.titleBlock },
    language,
    units: user.preferences().units,
    without,
    logo: user.logo(),
  };
  return new Promise((resolve, reject) => {
    runJob(job, (output) => output.type === 'pdf' && resolve(output)).catch(reject);
  });
}

export function memoHandlers(session: Session): Handlers<'memo'> {
  return {
    async 'memo.export'({ path, ...choice }, caller) {
      session.checkExport(caller, path);
      writeOutput(path, true, (await print(session, caller, choice)).bytes);
      session.exportedMemos.add(path);
      return null;
    },
    async 'memo.preview'(choice, caller) {
      const { bytes, sections } = await print(session, caller, choice);
      return { base64: Buffer.from(bytes).toString('base64'), sections };
    },
    'memo.logo': () => session.user.logo()?.toString('base64') ?? null,
    'memo.setLogo'({ base64 }) {
      session.user.setLogo(base64 === null ? undefined : Buffer.from(base64, 'base64'));
      return null;
    },
  };
}
