const Label = ({ text }) => <p x-memo>{text}</p>;

export default ({ first = 'a' }) => (
  <>
    <Label text={first} />
    <Label text="b" />
    <Label x-if={first !== 'a'} text={first} />
  </>
);
