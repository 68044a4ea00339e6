// Bundlers replace `process.env.NODE_ENV`, as React needs them to.
declare const process: { env: { NODE_ENV?: string } };

export const isDevelopment = (): boolean => process.env.NODE_ENV !== 'production';
