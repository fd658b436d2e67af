import { notFound } from '../errors.ts'
import type { Lane } from '../jobs/job.ts'
import { JOBS_SHOWN, type LaneStatus } from '../jobs/overview.ts'
import type { JobPool } from '../jobs/pool.ts'
import { builder } from './builder.ts'
import { JobLaneType, JobType } from './jobs.ts'

export const LaneStatusType = builder.objectRef<LaneStatus>('LaneStatus').implement({
  description: 'What a lane holds. `jobs` lists the rest.',
  fields: (t) => ({
    lane: t.expose('lane', { type: JobLaneType, description: 'Which lane it is.' }),
    paused: t.exposeBoolean('paused', { description: 'Whether it starts no more jobs.' }),
    running: t.expose('running', { type: [JobType], description: 'All of its running jobs.' }),
    queued: t.expose('queued', {
      type: [JobType],
      description: `Up to ${JOBS_SHOWN} queued jobs: by priority, and then the oldest.`,
    }),
    failed: t.expose('failed', { type: [JobType], description: `The latest ${JOBS_SHOWN} that failed.` }),
    finished: t.expose('finished', {
      type: [JobType],
      description: `The latest ${JOBS_SHOWN} that were completed or cancelled.`,
    }),
    runningCount: t.int({ description: 'How many jobs run.', resolve: ({ running }) => running.length }),
    queuedCount: t.exposeInt('queuedCount', { description: 'How many jobs wait.' }),
    failedCount: t.exposeInt('failedCount', { description: 'How many failed jobs are kept.' }),
    finishedCount: t.exposeInt('finishedCount', { description: 'How many completed or cancelled jobs are kept.' }),
  }),
})

const laneArgs = builder.args((t) => ({
  lane: t.field({ type: JobLaneType, required: true, description: 'Which lane.' }),
}))

async function setPaused(jobs: JobPool, lane: Lane, paused: boolean): Promise<LaneStatus> {
  await jobs.setPaused(lane, paused)
  const status = (await jobs.lanes()).find((one) => one.lane === lane)
  if (!status) throw notFound('lane')
  return status
}

builder.mutationFields((t) => ({
  pauseLane: t.withAuth({ admin: true }).field({
    type: LaneStatusType,
    description:
      'Lets the running jobs of a lane finish, and starts no more until it is resumed, even after a restart.',
    args: laneArgs,
    resolve: (_root, { lane }, { jobs }) => setPaused(jobs, lane, true),
  }),
  resumeLane: t.withAuth({ admin: true }).field({
    type: LaneStatusType,
    description: 'Lets a paused lane start jobs again.',
    args: laneArgs,
    resolve: (_root, { lane }, { jobs }) => setPaused(jobs, lane, false),
  }),
  cancelQueuedJobs: t.withAuth({ admin: true }).int({
    description: 'Cancels every job that waits in a lane, and returns how many there were. Running jobs go on.',
    args: laneArgs,
    resolve: (_root, { lane }, { jobs }) => jobs.cancelQueued(lane),
  }),
}))
