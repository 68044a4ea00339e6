const red = { style: { color: 'red' } };
const blue = { color: 'blue' };

export default () => (
  <>
    <p x-show={false} {...red} />
    <p style={blue} {...red} x-show={false} />
    <p {...red} x-show={false} style={blue} />
    <p style={blue} x-show={false} {...{ id: 'a' }} {...null} />
    <p style={blue} {...{ style: undefined }} x-show={false} />
    <p x-show={true} {...red} />
  </>
);
