const Names = (props) => Object.keys(props).join();

export default () => (
  <>
    <p x-placement="top" x-component="Input" x-if={true} />
    <Names x-height x-iffy x-format="a" x-for-each x-models x-show-more xx-if v-if x-If x-other_mod />
  </>
);
