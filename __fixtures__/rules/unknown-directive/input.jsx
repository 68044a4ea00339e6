export default ({ isBusy }) => <p x-hide={isBusy} />;
