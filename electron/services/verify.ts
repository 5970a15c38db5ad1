import type { Verified } from '../../core/api.ts';
import type { Output } from '../solver/jobs.ts';
import { writeOutput } from '../system/output.ts';
import type { Handlers } from './host.ts';
import { runAlone } from './runs.ts';
import type { Session } from './session.ts';

export function verifyHandlers(session: Session): Handlers<'verify'> {
  return {
    async 'verify.run'({ path, language }, caller) {
      session.checkExport(caller, path);
      let verified: Verified | null = null;
      function receive(output: Output): void {
        if (output.type === 'verifying') session.host.emit(output);
        if (output.type !== 'manual') return;
        writeOutput(path, true, output.bytes);
        session.exportedMemos.add(path);
        verified = output.verified;
      }
      await runAlone(session, { ...caller, project: null }, { kind: 'verify', language }, receive);
      return verified;
    },
  };
}
