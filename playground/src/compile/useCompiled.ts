import { useEffect, useRef, useState } from 'react';
import type { Project } from '../share/project.ts';
import { requestCompile } from './client.ts';
import type { Result } from './result.ts';

const TYPING_PAUSE = 200;

export interface Compiled extends Result {
  /** What `problems` are about. `output` and `program` are those of the last project with no errors. */
  project?: Project;
  isBroken: boolean;
}

const NOTHING: Compiled = { problems: [], isBroken: false };

export function useCompiled(project: Project, revision: number): Compiled {
  const [compiled, setCompiled] = useState<Compiled & { revision?: number }>(NOTHING);
  const compiledRevision = useRef<number>(undefined);

  useEffect(() => {
    let isCurrent = true;
    function done(result: Result) {
      if (!isCurrent) return;
      compiledRevision.current = revision;
      const next = { ...result, project, revision, isBroken: result.problems.length > 0 };
      setCompiled((last) => (last.revision === revision ? { ...last, ...next } : next));
    }
    const delay = compiledRevision.current === revision ? TYPING_PAUSE : 0;
    const timer = setTimeout(() => requestCompile(project, done), delay);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [project, revision]);

  // What was open before must not pass for a version of this code.
  return compiled.revision === revision ? compiled : NOTHING;
}
