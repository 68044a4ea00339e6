const Names = (props) => <p>{Object.keys(props).join(' ')}</p>;

export default () => (
  <>
    <Names>
      <b x-slot:my_slot />
      {/* no children are left */}
      <b x-slot:my-slot /> <b x-slot:renderItem />
    </Names>
    <Names><b x-slot:children /></Names>
  </>
);
