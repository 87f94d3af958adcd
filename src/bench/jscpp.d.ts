declare module 'JSCPP' {
  const interpreter: { run(source: string, input: string, options: { stdio: { write(text: string): void } }): number };
  export default interpreter;
}
