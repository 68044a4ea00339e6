export default () => <p x-for={(item, index in list)} />;
