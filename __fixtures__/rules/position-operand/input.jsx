const no = false;

export default () => (
  <p>
    {no && <a x-if={true} />}
    {'left' || <a x-if={true} />}
    {<a x-if={no} /> ?? '|nullish'}
    {<b x-if={true} /> || '|or'}
    {<a x-if={true} /> ? '|yes' : '|no'}
    {no ? <a x-if={true} /> : <i x-if={true} />}
    {String(!<a x-if={true} />)}
    {typeof <a x-if={true} />}
    {String(<a x-if={true} /> === null)}
    {(<u x-if={true} />).type}
    {<u x-if={true} />?.type}
    {[...<s x-for={n in 2} />].length}
  </p>
);
