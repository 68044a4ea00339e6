import type { Project } from '../share/project.ts';
import classCode from './class.jsx?raw';
import forCode from './for.jsx?raw';
import forTagCode from './for-tag.jsx?raw';
import ifCode from './if.jsx?raw';
import ifTagCode from './if-tag.jsx?raw';
import letCode from './let.jsx?raw';
import memoAutoCode from './memo-auto.jsx?raw';
import memoCode from './memo.jsx?raw';
import modelCode from './model.jsx?raw';
import modelComponentsCode from './model-components.jsx?raw';
import modelModifiersCode from './model-modifiers.jsx?raw';
import onCode from './on.jsx?raw';
import popupsCode from './popups.jsx?raw';
import showCode from './show.jsx?raw';
import slotCode from './slot.jsx?raw';
import switchTagCode from './switch-tag.jsx?raw';
import tourCode from './tour.jsx?raw';
import typescriptCode from './typescript.tsx?raw';
import wrapIfCode from './wrap-if.jsx?raw';

export interface Example {
  id: string;
  title: string;
  group: string;
  project: Project;
}

const project = (code: string, language: Project['language'] = 'jsx'): Project => ({
  code,
  language,
  options: { prefix: 'x' },
});

/** In the picker's order. A new visitor sees the first. */
export const EXAMPLES: Example[] = [
  { id: 'tour', title: 'A quick tour', group: 'Start here', project: project(tourCode) },
  { id: 'typescript', title: 'TypeScript', group: 'Start here', project: project(typescriptCode, 'tsx') },
  { id: 'if', title: 'x-if, x-else-if, x-else', group: 'Directives', project: project(ifCode) },
  { id: 'for', title: 'x-for, x-empty', group: 'Directives', project: project(forCode) },
  { id: 'show', title: 'x-show', group: 'Directives', project: project(showCode) },
  { id: 'class', title: 'x-class', group: 'Directives', project: project(classCode) },
  { id: 'let', title: 'x-let', group: 'Directives', project: project(letCode) },
  { id: 'wrap-if', title: 'x-wrap-if and shortcuts', group: 'Directives', project: project(wrapIfCode) },
  { id: 'on', title: 'x-on', group: 'Directives', project: project(onCode) },
  { id: 'popups', title: 'Popups and debouncing', group: 'Directives', project: project(popupsCode) },
  { id: 'memo-auto', title: 'x-memo_auto', group: 'Directives', project: project(memoAutoCode) },
  { id: 'memo', title: 'x-memo with a list', group: 'Directives', project: project(memoCode) },
  { id: 'slot', title: 'x-slot', group: 'Directives', project: project(slotCode) },
  { id: 'model', title: 'x-model', group: 'Forms', project: project(modelCode) },
  {
    id: 'model-modifiers',
    title: 'x-model with modifiers',
    group: 'Forms',
    project: project(modelModifiersCode),
  },
  {
    id: 'model-components',
    title: 'x-model on a component',
    group: 'Forms',
    project: project(modelComponentsCode),
  },
  { id: 'if-tag', title: 'If, ElseIf, Else', group: 'Tags', project: project(ifTagCode) },
  { id: 'switch-tag', title: 'Switch, Case, Default', group: 'Tags', project: project(switchTagCode) },
  { id: 'for-tag', title: 'For, Empty', group: 'Tags', project: project(forTagCode) },
];
