declare module '*?helpers' {
  const runtime: {
    helpers: Record<string, { source: string; uses: string[] }>;
    imports: Record<string, { from: string; specifier: string }>;
  };
  export default runtime;
}
