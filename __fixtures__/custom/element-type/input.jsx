const ui = { Box: 'div' };

export default () => (
  <>
    <button id="a">a</button>
    <ui.Box />
    <p button="kept" />
  </>
);
