export default () => <Controller render={({ field }) => <input x-model={field.value} />} />;
