export default ({ on = false }) => (
  <p>
    [<a x-if={on} /> {/* one */} {/* two */}
    <b x-else-if={false} /> {}
    <i x-else /> ]
  </p>
);
