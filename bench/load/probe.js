// Preloaded into a server, to tell the process that started it what the server uses.
process.on('message', ({ collect }) => {
  if (collect) globalThis.gc();
  process.send({ cpu: process.cpuUsage(), memory: process.memoryUsage() });
});
process.channel.unref();
