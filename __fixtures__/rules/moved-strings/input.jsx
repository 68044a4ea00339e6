const none = {};

export default () => (
  <>
    <p className="a\b &amp; &quot;c&quot;" x-class='d\n "e" &lt;' />
    <p className="before:content-['\2014'] `${a}`" {...none} x-class="&amp;amp;" />
  </>
);
