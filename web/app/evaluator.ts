import { LiakadaError, type Engine, type Notice, type Project, type Result } from 'liakada';
import { Jobs } from '../jobs/jobs.js';

/** Evaluates at once, except that a roof's shade takes long enough to need a worker. */
export class Evaluator {
  /** Never interrupted, so that its engine remembers the shade while prices are typed. */
  private readonly jobs;
  private latest?: AbortController;

  constructor(private readonly engine: Engine) {
    this.jobs = new Jobs(engine, { interrupts: false });
  }

  async evaluate(project: Project): Promise<Result> {
    this.latest?.abort();
    if (!project.roof) return this.engine.evaluate(project);
    const { signal } = (this.latest = new AbortController());
    return this.jobs.run({ name: 'evaluate', project }, { signal }).catch((error: unknown) => {
      const isNotice = typeof (error as Partial<Notice>).code === 'string';
      throw isNotice ? new LiakadaError(error as Notice) : error;
    });
  }
}
