// For `node --require`. A tool that runs for seconds ends before most of V8's optimising has paid for itself, and on a
// small machine that work takes its time from others. Servers and test workers live long enough to gain from it.
const v8 = process.getBuiltinModule('node:v8')

v8.setFlagsFromString('--no-turbo-inlining')
// Later versions have no such flag, and a cheaper tier for warm code instead.
if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--interrupt-budget=700000')
