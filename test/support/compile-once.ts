// Each Prisma client compiles every query anew, and a worker starts hundreds of clients. Here they share the results.
import * as postgresql from '@prisma/client/runtime/query_compiler_fast_bg.postgresql.mjs'
import * as sqlite from '@prisma/client/runtime/query_compiler_fast_bg.sqlite.mjs'

type Plans = Map<string, unknown>

/** Two clients may share plans if they agree on this one, which on PostgreSQL names the database's schema. */
const SAMPLE = JSON.stringify({ modelName: 'Setting', action: 'findMany', query: { selection: { key: true } } })

for (const { QueryCompiler } of [sqlite, postgresql]) {
  const compile = QueryCompiler.prototype.compile
  const plansBySample = new Map<string, Plans>()
  const plansByCompiler = new WeakMap<object, Plans>()

  function plansOf(compiler: object) {
    if (!plansByCompiler.has(compiler)) {
      const sample = JSON.stringify(compile.call(compiler, SAMPLE))
      if (!plansBySample.has(sample)) plansBySample.set(sample, new Map())
      plansByCompiler.set(compiler, plansBySample.get(sample)!)
    }
    return plansByCompiler.get(compiler)!
  }

  QueryCompiler.prototype.compile = function (request: string) {
    // Prisma does not keep these either.
    if (request.includes('"createMany')) return compile.call(this, request)
    const plans = plansOf(this)
    if (!plans.has(request)) plans.set(request, compile.call(this, request))
    return plans.get(request)
  }
}
