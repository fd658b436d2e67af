// Vitest's global set-up: no test, and no program that one starts, may reach the services of whoever runs them.
export default function setUp() {
  for (const name of Object.keys(process.env)) {
    if (/^(VELOUR_)?(DATABASE|REDIS)_URL$|^PG[A-Z]/.test(name)) delete process.env[name]
  }
  // Nor do they trust that person's certificates, which each Node process would take longer to read than to start.
  delete process.env.NODE_EXTRA_CA_CERTS
}
