/** The editor's state holds the whole project, so that undo takes back a language or a prefix as it does text. */
import { invertedEffects } from '@codemirror/commands';
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import type { Project } from '../share/project.ts';

export type Settings = Omit<Project, 'code'>;

export const setSettings = StateEffect.define<Settings>();

export const settings = StateField.define<Settings>({
  create: () => ({ language: 'jsx', options: { prefix: 'x' } }),
  update: (value, { effects }) => effects.findLast((effect) => effect.is(setSettings))?.value ?? value,
});

export const withSettings = ({ language, options }: Settings): Extension => [
  settings.init(() => ({ language, options })),
  invertedEffects.of(({ effects, startState }) =>
    effects.some((effect) => effect.is(setSettings)) ? [setSettings.of(startState.field(settings))] : [],
  ),
];

export const projectOf = (state: EditorState): Project => ({
  code: state.doc.toString(),
  ...state.field(settings),
});
