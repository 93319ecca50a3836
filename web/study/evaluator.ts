import type { Appraisal, Engine, Notice, OffGridResult, Project, Result } from 'liakada';
import type { Answer } from './answer.js';
import { withoutEmptyOffers, type Facing } from './draft.js';
import { faultsFrom, noticeOf, offerOf, placedPath } from './faults.js';
import { Jobs } from './jobs/jobs.js';

export const TOOLS = ['business', 'offGrid'] as const;
export type Tool = (typeof TOOLS)[number];

/** A fault in these holds back no tool. */
const HOME_ALONE = ['consumption', 'tariff', 'existing', 'finance', 'rules', 'risk'];

/** The results of each tool that a project has. */
export interface Findings {
  business?: Appraisal;
  offGrid?: OffGridResult;
}

/** An installer's prices, for a suggested system. */
export interface Pricing {
  fixedPrice?: number;
  pricePerKwp?: number;
  pricePerKwh?: number;
}

export interface Circumstances {
  /** Offers to leave out, though the engine might take them. */
  skipped?: number[];
  /** The roof and the prices of a suggested system. */
  wishes?: Facing & Pricing;
  suggestionName?: string;
  /** Whether a key changed the study, so that more are likely to follow. */
  isTyped?: boolean;
}

interface Compared {
  /** Missing if no offer could be evaluated. */
  answer?: Answer;
  problems: Notice[];
}

interface Appraised {
  found: Findings;
  toolProblems: Partial<Record<Tool, Notice[]>>;
}

export type Outcome = Compared & Appraised;

/** The comparison of a study without offers. Such a study may have no site, so this names none. */
export function emptyAnswer(project: Project): Answer {
  const empty: Partial<Result> = {
    currency: project.currency ?? 'EUR',
    offers: [],
    ranking: [],
    assumptions: [],
    warnings: [],
  };
  return { project: { ...project, offers: [] }, result: empty as Result, places: [], heldBack: [] };
}

function without(project: Project, keys: readonly string[]): Project {
  const kept = Object.entries(project).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept) as unknown as Project;
}

/** The parts of a home's study that a business takes for want of its own. */
const borrowedBy = ({ business }: Project): string[] =>
  business?.ownUse ? (['consumption', 'tariff'] as const).filter((key) => !business[key]) : [];

/** A home that has told its use keeps its suggested system beside a tool. */
const isToolsAlone = (study: Project): boolean =>
  TOOLS.some((tool) => study[tool]) &&
  (!study.consumption || borrowedBy(study).includes('consumption'));

/**
 * Evaluates each part of a study by itself, so that a fault holds back only its own. Shade,
 * off-grid sizing and a suggestion take long enough to need a worker. With `sparesKeys`, what is
 * typed goes there too, so that a slow phone never holds back the next key.
 */
export class Evaluator {
  /** Never interrupted, so that its engine remembers the shade while prices are typed. */
  private readonly jobs;
  private latest?: AbortController;
  /** The tools do not depend on the offers, so their results last while those are typed. */
  private tools?: { key: string; appraised: Appraised };
  /** The first key starts the worker, and does not wait for it. */
  private worker?: 'starting' | 'ready';

  constructor(
    private readonly engine: Engine,
    private readonly manner = { sparesKeys: false },
  ) {
    this.jobs = new Jobs(engine, { interrupts: false });
  }

  async evaluate(study: Project, circumstances: Circumstances = {}): Promise<Outcome> {
    this.latest?.abort();
    const { signal } = (this.latest = new AbortController());
    const home = without(study, TOOLS);
    const compared = study.offers.length
      ? await this.compare(home, circumstances, signal)
      : isToolsAlone(study)
        ? { answer: emptyAnswer(home), problems: [] }
        : await this.suggest(home, circumstances, signal);
    signal.throwIfAborted();
    const appraised = await this.appraise(study, signal);
    const { answer, problems } = compared;
    const sound = without(study, Object.keys(appraised.toolProblems));
    return {
      answer: answer && { ...answer, project: { ...sound, offers: answer.project.offers } },
      problems,
      ...appraised,
    };
  }

  private resultOf(project: Project, signal: AbortSignal, isTyped = false): Promise<Result> {
    const request = { name: 'evaluate', project } as const;
    if (project.roof) return this.jobs.run(request, { signal });
    const here = (): Promise<Result> => this.engine.evaluate(project);
    if (!isTyped || !this.manner.sparesKeys) return here();
    // The page may hold data that the worker cannot download.
    if (this.worker === 'ready')
      return this.jobs.run(request, { signal }).catch(() => (signal.throwIfAborted(), here()));
    if (!this.worker) {
      this.worker = 'starting';
      this.jobs.run(request).then(
        () => (this.worker = 'ready'),
        () => (this.worker = undefined),
      );
    }
    return here();
  }

  private faultsOf(error: unknown, project: Project): Promise<Notice[]> {
    return faultsFrom(noticeOf(error), project, (trial) =>
      this.engine.evaluate(without(trial, ['roof'])),
    );
  }

  /** Leaves out each offer that has a fault, until the rest can be compared. */
  private async compare(
    study: Project,
    { skipped, isTyped }: Circumstances,
    signal: AbortSignal,
  ): Promise<Compared> {
    const problems: Notice[] = [];
    const out = new Set(skipped);
    const isIn = (_: unknown, index: number): boolean => !out.has(index);
    while (study.offers.some(isIn) && !signal.aborted) {
      const places = [...study.offers.keys()].filter(isIn);
      const project = { ...study, offers: study.offers.filter(isIn) };
      try {
        const result = await this.resultOf(project, signal, isTyped);
        const heldBack = study.offers.filter((_, i) => out.has(i)).map(({ name = '' }) => name);
        return { answer: { project, result, places, heldBack }, problems };
      } catch (error) {
        const faults = (await this.faultsOf(error, project)).map((fault) => ({
          ...fault,
          path: fault.path && placedPath(fault.path, places),
        }));
        problems.push(...faults);
        const offers = faults.map(({ path }) => offerOf(path));
        if (offers.includes(undefined)) break;
        for (const offer of offers) out.add(offer ?? 0);
      }
    }
    return { problems };
  }

  private async suggest(
    study: Project,
    { wishes: options, suggestionName: name, isTyped }: Circumstances,
    signal: AbortSignal,
  ): Promise<Compared> {
    try {
      const suggestion = await this.jobs.run(
        { name: 'suggest', project: withoutEmptyOffers(study), options },
        { signal },
      );
      const project = { ...study, offers: [{ name, ...suggestion.offer }] };
      const result = await this.resultOf(project, signal, isTyped);
      return { answer: { project, result, places: [], heldBack: [], suggestion }, problems: [] };
    } catch (error) {
      const fault = noticeOf(error);
      const path = fault.path?.replace(/^(?:options\.|site\.)?(tilt|azimuth)$/, 'facing.$1');
      return { problems: [{ ...fault, path }] };
    }
  }

  private async appraise(study: Project, signal: AbortSignal): Promise<Appraised> {
    const ofHome = HOME_ALONE.filter((key) => !borrowedBy(study).includes(key));
    const shared = without(study, ['offers', 'roof', 'soiling', 'loads', ...ofHome]);
    const appraised: Appraised = { found: {}, toolProblems: {} };
    const tools = TOOLS.filter((tool) => study[tool]);
    if (tools.length === 0) return appraised;
    const key = JSON.stringify(shared);
    if (key === this.tools?.key) return this.tools.appraised;
    for (const tool of tools) {
      const others = TOOLS.filter((other) => other !== tool);
      const project = without(shared, others);
      const run = (trial: Project): Promise<Appraisal | OffGridResult> =>
        tool === 'business'
          ? this.engine.appraise(trial)
          : this.jobs.run({ name: 'offGrid', project: trial }, { signal });
      try {
        Object.assign(appraised.found, { [tool]: await run(project) });
      } catch (error) {
        signal.throwIfAborted();
        appraised.toolProblems[tool] = await faultsFrom(noticeOf(error), project, run);
      }
    }
    // A failure may be that of a download, which is worth another try.
    if (Object.keys(appraised.toolProblems).length === 0) this.tools = { key, appraised };
    return appraised;
  }
}
