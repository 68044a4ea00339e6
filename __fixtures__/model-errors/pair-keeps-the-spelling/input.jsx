export default ({ row }) => <Checkbox x-model:checked_onChange={row.isOn} />;
