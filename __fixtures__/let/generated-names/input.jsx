export default () => <p x-let={{ undefined: 1, props: 2, _props: 3, asList: 4 }} {...{ title: props }} x-show={undefined}><b x-for={n in 1}>{_props}{asList}</b></p>;
