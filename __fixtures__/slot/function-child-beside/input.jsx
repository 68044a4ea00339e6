const Query = ({ title, children }) => <p>{title}{children('data')}</p>;

export default () => (
  <>
    <Query>
      <b x-slot:title />
      {(data) => data}
    </Query>
    <Query><b x-slot:title /><i x-slot:children="data">{data}</i></Query>
  </>
);
