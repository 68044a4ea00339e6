const spread = { className: 'spread' };
const inherited = Object.create(spread);

export default () => (
  <>
    <p className="own" {...spread} x-class="x" />
    <p x-class="x" {...spread} className="own" />
    <p className="own" {...{}} {...undefined} x-class="x" />
    <p className="own" {...{ className: undefined }} x-class="x" />
    <p {...spread} x-class="x" {...{ className: 'last' }} />
    <p className="own" {...inherited} x-class="x" />
  </>
);
