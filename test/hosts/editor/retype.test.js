import { resolveOptions } from '../../../src/compiler/index.ts';
import { Document } from '../../../src/hosts/editor/documents/document.ts';
import { guess, retype } from '../../../src/hosts/editor/documents/retype.ts';

const options = resolveOptions();
const sourceOf = (jsx) => `export const A = ({ todos, user }) => <ul>${jsx}<b x-show={user} /></ul>;`;

/** The document after a keystroke, if it can be had without lowering. `¦` is the cursor. */
function retyped(before, after, carry = retype) {
  const known = new Document('a.tsx', sourceOf(before), options);
  const source = sourceOf(after).replace('¦', '');
  const analysis = carry(known.analysis, source, sourceOf(after).indexOf('¦'));
  return analysis && new Document('a.tsx', source, options, analysis);
}

test.each([
  ['<li x-for={todo in todos}>{todo}</li>', '<li x-for={todo in todos}>{todo.¦}</li>'],
  ['<li x-for={todo in todos}>{todo.}</li>', '<li x-for={todo in todos}>{todo.t¦}</li>'],
  ['<li x-for={todo in todos}>{todo.title}</li>', '<li x-for={todo in todos}>{todo.t¦}</li>'],
  ['<li x-for={todo in tod} />', '<li x-for={todo in todo¦} />'],
  ['<li x-if={this.pro} />', '<li x-if={this.prop¦} />'],
  ['<li title={} x-if={user} />', '<li title={ä¦} x-if={user} />'],
  ['<li title={f()} x-if={user} />', '<li title={f(u¦)} x-if={user} />'],
  ['<li title="a" x-if={usr} />', '<li title="a" x-if={use¦r} />'],
])('gives the code and the places of a lowering, from %s to %s', (before, after) => {
  const document = retyped(before, after);
  const lowered = new Document('a.tsx', document.source, options);
  const placesIn = (each) => [
    [...each.source].map((_, at) => each.positionsOf(at)),
    [...each.code].map((_, start) => each.spellingsOf({ start, end: start + 1 })),
  ];
  expect(document.code).toBe(lowered.code);
  expect(placesIn(document)).toEqual(placesIn(lowered));
});

test.each([
  ['more than a name', '<li x-if={user} />', '<li x-if={!user¦} />'],
  ['a name away from the cursor', '<li x-if={use} id={a} />', '<li x-if={user} id={a¦} />'],
  ['a name with two copies', '<li x-let={{ use }} />', '<li x-let={{ user¦ }} />'],
  ['a name to a reserved word', '<li x-if={fo} />', '<li x-if={for¦} />'],
  ['the start of a path to a reserved word', '<li x-if={todo.done} />', '<li x-if={do¦.done} />'],
  ['a reserved word', '<li x-if={typeof a} />', '<li x-if={typeofx¦ a} />'],
  ['a tag with a dot', '<Menu x-if={user}></Menu>', '<Menu.¦ x-if={user}></Menu>'],
  ['a key', '<li x-for={a in todos} key={a.i} />', '<li x-for={a in todos} key={a.id¦} />'],
])('leaves a change of %s to the compiler', (_, before, after) => {
  expect(retyped(before, after)).toBeUndefined();
});

describe('a guess', () => {
  const holds = (document) => document.equals(new Document('a.tsx', document.source, options));

  test.each([
    ['<li x-if={user && a} />', '<li x-if={user && !a¦} />'],
    ['<li x-if={usr} id={a} />', '<li x-if={user} id={a¦} />'],
    ['<li x-if={user} id={a¦}>Hello</li>', '<li x-if={user} id={a¦}>Hello, you</li>'],
    ['<li x-if={user} id={a.}>Hello, you</li>', '<li x-if={user} id={a.¦}>Hello</li>'],
  ])('holds from %s to %s', (before, after) => {
    expect(holds(retyped(before.replace('¦', ''), after, guess))).toBe(true);
  });

  test.each([
    ['changes a directive', '<li xif={user} id={a} />', '<li x-if={user} id={a¦} />'],
    ['needs parentheses', '<li x-if={a || b} />', '<li x-if={a ? c : b¦} />'],
    ['breaks the syntax', '<li id={a + b} />', '<li id={a b¦} />'],
  ])('is found out if the edit %s', (_, before, after) => {
    expect(holds(retyped(before, after, guess))).toBe(false);
  });

  test('is not made for an edit with a bracket', () => {
    expect(retyped('<li id={a} />', '<li id={a(¦)} />', guess)).toBeUndefined();
  });
});
