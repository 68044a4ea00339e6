import type { Project } from '../share/project.ts';
import { compile } from './compile.ts';

addEventListener('message', async ({ data }: MessageEvent<Project>) => postMessage(await compile(data)));
