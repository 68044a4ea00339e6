export default ({ isDark }) => <p><style jsx x-if={isDark}>{'p { color: white }'}</style></p>;
