export default ({ exports }) => {
  for (const rows of exports.build()) expect(rows.map((row) => row.key)).toEqual(['a', '1', '2']);
};
