const never = () => { throw new Error('evaluated'); };

export default ({ on = true }) => (
  <>
    <p x-let={{ n: n * 10 }} x-if={n < 3} x-for={n in 3} key={n}>{n}</p>
    <a x-let={{ on: never() }} x-if={!on} />
    <b x-let={{ on: 'inner' }} x-else-if={on === true}>{on}</b>
    <i x-let={{ on: never() }} x-else />
    <u x-let={{ on: false }} x-if={!on} />
    <s x-else>{String(on)}</s>
  </>
);
