export default ({ isShown }) => (
  <>
    <template x-if={isShown} shadowrootmode="open"><b /></template>
    <template x-for={n in 2}><b /></template>
  </>
);
