import { transform } from '../../src/index.ts';

test.each([
  ['@/lib/utils#cn', 'import { cn } from "@/lib/utils";\n<p className={cn("a", b)} />'],
  ['#lib/utils#cn', 'import { cn } from "#lib/utils";\n<p className={cn("a", b)} />'],
  ['clsx', 'import { default as joinClasses } from "clsx";\n<p className={joinClasses("a", b)} />'],
])('classNames: %s', (classNames, code) => {
  expect(transform('<p className="a" x-class={b} />', { classNames }).code).toBe(code);
});

test.each(['./utils#cn', 'utils#', 'utils#a-b', '', 1])('classNames: %j is refused', (classNames) => {
  expect(() => transform('', { classNames })).toThrow('"classNames"');
});

describe('a file is not parsed', () => {
  const options = {
    directives: [
      { name: 'confirm', source: 'a' },
      { name: 'a', type: 'element', source: 'a' },
    ],
  };

  test.each(['box-model', 'data-x-if', 'flex-for ', '$x-on', 'confirmed', 'reconfirm', '<article>'])(
    'for saying %s',
    (word) => {
      const code = `// ${word}\nthis is not JavaScript`;
      expect(transform(code, options).code).toBe(code);
    },
  );

  test.each([
    '<p a="b"x-if={c} />',
    '<p {...a}x-if={c} />',
    '<p/**/x-if={c} />',
    '<p onClick:confirm />',
    '< a/>',
  ])('unless it holds %s', (code) => {
    expect(transform(code, options).code).not.toBe(code);
  });
});

test('"#default" in classNames names the default export', () => {
  const compile = (classNames) => transform('<p x-class={a} />', { classNames }).code;
  expect(compile('clsx#default')).toBe(compile('clsx'));
});
