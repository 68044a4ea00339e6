import * as T from 'jsx-directives/tags';

export const { If } = T;
