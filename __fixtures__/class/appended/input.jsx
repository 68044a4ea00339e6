export default ({ on = true, own }) => (
  <>
    <p x-class={{ on }} className="a" />
    <p className={own} x-class="b" />
  </>
);
