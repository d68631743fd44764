export async function main([command]: readonly string[]): Promise<void> {
  if (command !== 'serve') {
    console.error('Usage: etalon serve');
    process.exit(2);
  }
  const { serve } = await import('../main.js');
  await serve(process.env).catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
