export * from 'jsx-directives/tags';
