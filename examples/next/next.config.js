import withJsxDirectives from 'jsx-directives/next';

export default withJsxDirectives({ reactStrictMode: true });
