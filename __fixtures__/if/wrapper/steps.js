export default ({ rerender, html, exports: { calls } }) => {
  expect(calls).not.toContain('attribute');
  calls.length = 0;
  rerender({ link: { href: '/' } });
  expect(html()).toBe(
    '<a class="on" href="/" id="attribute">child <b>linked</b></a><u>1</u><em id="2"><u>2</u></em><s title="cloned"><q></q></s><p></p>',
  );
  // StrictMode renders twice.
  expect(calls.join()).toMatch(/^attribute,child(,attribute,child)?$/);
};
