/** The loopback ports of servers that run.mjs has started. Without them a driver would try its default, which may be a real database. */
export function portsOf(variable) {
  const ports = process.env[variable];
  if (!ports) throw new Error('Start these tests with npm run test:servers.');
  return ports.split(',').map(Number);
}
