declare module 'virtual:frame-document' {
  const html: string;
  export default html;
}
