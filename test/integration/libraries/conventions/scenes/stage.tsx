/** Runs in the page, and mounts one scene at a time. */
import { type ComponentType, Fragment, type PropsWithChildren, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Scene } from './kit.ts';

interface SceneFile {
  default: Scene<unknown>[];
  Provider?: ComponentType<PropsWithChildren>;
}

/** Files are compared by their names, and dates and colours by their text. */
function describe(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Set) return { set: [...value] };
  if (Array.isArray(value)) return value.map(describe);
  if ('name' in value) return { file: value.name };
  if (Object.getPrototypeOf(value) !== Object.prototype) return { text: String(value) };
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, describe(each)]));
}

export function createStage(files: SceneFile[]) {
  const scenes = files.flatMap((file) => file.default);
  const Provider = files.find((file) => file.Provider)?.Provider ?? Fragment;
  let root: Root | undefined, scene: Scene<unknown>, state: unknown, setState: (next: unknown) => void;

  function Player() {
    [state, setState] = useState(scene.from);
    return scene.render(state, setState);
  }

  return {
    count: scenes.length,
    /** Gives the scene's script. */
    show(index: number) {
      root?.unmount();
      scene = scenes[index];
      root = createRoot(document.querySelector('main')!);
      flushSync(() =>
        root?.render(
          <Provider>
            <Player />
          </Provider>,
        ),
      );
      return { ...scene, render: undefined, from: describe(scene.from), to: describe(scene.to) };
    },
    state: () => describe(state),
    set: (end: 'from' | 'to') => setState(scene[end]),
  };
}
