declare module '*?injected' {
  const source: string;
  export default source;
}
