export const Switch = ({ value }) => <button>{value}</button>;
export const If = ({ children }) => <q>{children}</q>;
