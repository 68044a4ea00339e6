export const classNames = (...names) => `custom-${names.filter(Boolean).join('-')}`;
