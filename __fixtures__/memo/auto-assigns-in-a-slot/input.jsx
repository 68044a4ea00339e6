const Card = ({ body }) => body;

export default ({ user = { name: '' } }) => (
  <Card x-memo_auto>
    <input x-slot:body x-model_assign={user.name} />
  </Card>
);
