/** Compiles in a worker, so that no source can freeze the editor. */
import type { Project } from '../share/project.ts';
import { failure, type Result } from './result.ts';
import type { Tasks } from './worker.ts';

/** How long a wanted result may wait behind one that is no longer wanted. */
const PATIENCE = 5000;

interface Job {
  project: Project;
  done(result: Result): void;
}

let worker: Worker | undefined;
let running: Job | undefined;
let waiting: Job | undefined;
let timer: number | undefined;

function finish(result?: Result): void {
  if (result) running?.done(result);
  clearTimeout(timer);
  [running, waiting, timer] = [waiting, undefined, undefined];
  if (running) (worker ??= start()).postMessage(['compile', running.project]);
}

function discard(result?: Result): void {
  worker?.terminate();
  worker = undefined;
  finish(result);
}

const newWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

function start(): Worker {
  const started = newWorker();
  started.onmessage = ({ data }: MessageEvent<Result>) => finish(data);
  started.onerror = () =>
    discard(failure('The compiler could not be loaded. Check your connection and reload.'));
  return started;
}

/** A job that has not begun is dropped when a newer one comes. */
export function requestCompile(project: Project, done: Job['done']): void {
  waiting = { project, done };
  if (running) timer ??= window.setTimeout(() => discard(), PATIENCE);
  else finish();
}

/** Runs one task in a worker of its own, so that compiling goes on meanwhile. Gives nothing if that fails. */
export function runTask<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>> | undefined> {
  const own = newWorker();
  own.postMessage([name, ...args]);
  return new Promise<Awaited<ReturnType<Tasks[Name]>> | undefined>((resolve) => {
    own.onmessage = ({ data }) => resolve(data);
    own.onerror = () => resolve(undefined);
  }).finally(() => own.terminate());
}
