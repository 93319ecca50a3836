/** Runs one job at a time on an engine of its own. */
import { createEngine, LiakadaError, type Engine } from 'liakada';
import { runJob, type JobMessage, type JobRequest } from './messages.js';

let engine: Engine | undefined;
const send = (message: JobMessage): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<JobRequest>) => {
  try {
    engine ??= await createEngine();
    send({ value: await runJob(engine, data, (progress) => send({ progress })) });
  } catch (error) {
    send({ error: error instanceof LiakadaError ? error.toJSON() : String(error) });
  }
});
