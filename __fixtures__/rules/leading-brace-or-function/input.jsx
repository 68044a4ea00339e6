const A = () => <p x-if={{ on: true }.on}>a</p>;
const B = () => <p x-if={function () {}}>b</p>;
const C = () => <p x-for={n in 1} x-if={{ n }.n}>c</p>;

export default () => <><A /><B /><C /></>;
