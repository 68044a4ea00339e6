const never = () => { throw new Error('evaluated'); };

const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default ({ text = 'a' }) => (
  <>
    <Card x-for={n in 2} x-let={{ m: n * 2 }} x-memo={[n]}>
      <b x-slot:header>{n}{m}{text}</b>
    </Card>
    <Card x-if={false}><b x-slot:header>{never()}</b></Card>
  </>
);
