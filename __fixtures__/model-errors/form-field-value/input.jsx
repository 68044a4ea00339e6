export default () => <Controller render={({ field }) => <input x-model_trim={field.value} />} />;
