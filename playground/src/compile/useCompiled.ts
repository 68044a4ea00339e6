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

export function useCompiled(project: Project, revision: number): Compiled {
  const [compiled, setCompiled] = useState<Compiled>({ problems: [], isBroken: false });
  const compiledRevision = useRef<number>(undefined);

  useEffect(() => {
    let isCurrent = true;
    function done(result: Result) {
      if (!isCurrent) return;
      compiledRevision.current = revision;
      setCompiled((last) => ({ ...last, ...result, project, isBroken: result.problems.length > 0 }));
    }
    const delay = compiledRevision.current === revision ? TYPING_PAUSE : 0;
    const timer = setTimeout(() => requestCompile(project, done), delay);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [project, revision]);

  return compiled;
}
