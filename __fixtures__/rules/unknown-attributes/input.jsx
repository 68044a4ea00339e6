const Names = (props) => Object.keys(props).join();

export default () => (
  <>
    <p x-placement="top" x-component="Input" x-if={true} />
    <Names x-height x-data={{}} x-format="a" xx-if x-mine={1} />
  </>
);
