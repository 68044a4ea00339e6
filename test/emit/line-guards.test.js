import { transform } from '../../src/index.ts';

const GUARD = '{/* @ts-expect-error */}';
const TAGS = "import { Case, Else, ElseIf, If, Switch } from 'jsx-directives/tags';";

test.each([
  ['x-else-if', '<p><a x-if={a} />', '<b x-else-if={bad1} id={bad2} />', '</p>'],
  ['x-else', '<p><a x-if={a} />', '<b x-else id={bad1} title={bad2} />', '</p>'],
  ['x-empty', '<p><a x-for={n in a} />', '<b x-empty id={bad1} title={bad2} />', '</p>'],
  ['the content of If', '<If when={a}>', '<b id={bad1} title={bad2} />', '</If>'],
  ['ElseIf', '<If when={a}>a', '<ElseIf when={bad1}>{bad2}</ElseIf>', '</If>'],
  ['Else', '<If when={a}>a', '<Else>{bad1 + bad2}</Else>', '</If>'],
  ['a later Case', '<Switch value={a}><Case is={1} />', '<Case is={bad1}>{bad2}</Case>', '</Switch>'],
])('a comment guards the same code before %s', (_, before, guarded, after) => {
  const { code } = transform([TAGS, before, GUARD, guarded, after].join('\n'), { filename: 'a.tsx' });
  expect(code).toMatch(/@ts-expect-error.*\n.*bad1.*bad2/);
});
