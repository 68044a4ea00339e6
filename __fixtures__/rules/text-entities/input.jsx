export default () => (
  <p x-for={n in 1} x-if={n} title="&quot;a&quot; &amp; &#39;b&#39;">&lt;&nbsp;&amp;amp;&#123;&copy;😀 \n \u0041</p>
);
