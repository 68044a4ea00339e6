declare module 'virtual:frame-document' {
  const html: string;
  export default html;
}

declare module 'virtual:directives' {
  const directives: Pick<
    import('../../src/compiler/index.ts').Directive,
    'name' | 'otherNames' | 'help' | 'example'
  >[];
  export default directives;
}
