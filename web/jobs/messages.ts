import type { AssetUrls, Engine, Project } from 'liakada';

/** The engine's calls that take a project and may take long. */
export type JobName = 'orientationMap' | 'risk' | 'tornado' | 'sizeMap' | 'typicalDays' | 'hourly';

export interface JobRequest<Name extends JobName = JobName> {
  name: Name;
  project: Project;
  options?: Parameters<Engine[Name]>[1];
}

export type JobValue<Name extends JobName> = Awaited<ReturnType<Engine[Name]>>;

/** The worker is told where the engine's files are, since a bundler may have moved them. */
export interface JobOrder {
  request: JobRequest;
  assets: AssetUrls;
}

export type JobMessage = { progress: number } | { value: unknown } | { error: unknown };

export function runJob(
  engine: Engine,
  { name, project, options }: JobRequest,
  onProgress: (done: number) => void,
): Promise<unknown> {
  return engine[name](project, { ...options, onProgress } as object);
}
