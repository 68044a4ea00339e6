const never = () => { throw new Error('evaluated'); };

export default () => (
  <>
    <p x-allow={false}>{never()}</p>
    <p x-allow={true}>a</p>
    <p x-if={false} x-allow={never()} title={never()} />
  </>
);
