const n = { children: [{ id: 'a', children: [{ id: 'b' }] }], id: 'outer' };

export default () => (
  <>
    <div id={n.id} x-for={n in n.children}>
      <p x-for={n in n.children}>{n.id}</p>
      {n.id}
    </div>
    {n.id}
  </>
);
