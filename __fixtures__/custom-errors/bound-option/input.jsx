export default () => <select x-model={[value, set]}><option value={1} x-wrap /></select>;
