const [Elm, _Elm, nextProps, _nextProps, propsFor, XWrapDirective] = 'abcdef';

export default () => <p x-wrap={Elm}>{Elm}{_Elm}{nextProps}{_nextProps}{propsFor}{XWrapDirective}<b x-wrap={nextProps} /></p>;
