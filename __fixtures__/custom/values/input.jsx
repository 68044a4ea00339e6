export default () => (
  <>
    <p x-wrap={1 + 1} id="a">text</p>
    <p x-wrap="a &amp; \n" />
    <p x-wrap />
    <p x-wrapper="kept" />
  </>
);
