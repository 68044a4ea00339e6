const Props = (props) => <p>{JSON.stringify(props)}</p>;

export default () => (
  <>
    <Props class="a" x-class="b" />
    <Props class="a" {...{ class: 'c' }} x-class="b" />
  </>
);
