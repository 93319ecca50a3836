import { SUGGESTED } from '../texts/language.js';
import { FORMAT_VERSION, type Notice, type Project } from 'liakada';
import { today } from '../ui/days.js';
import { nextPaint } from '../ui/next-paint.js';
import type { Answer } from './answer.js';
import { assumptionAt } from './assumptions.js';
import { EXAMPLE } from './example.js';
import { isWithin, valueAt, withValue } from './paths.js';
import {
  draftPath,
  freeLetter,
  toDraft,
  toProject,
  withoutEmptyOffers,
  type Draft,
  type DraftOffer,
  type OfferNamer,
} from './draft.js';
import {
  emptyAnswer,
  TOOLS,
  type Evaluator,
  type Findings,
  type Outcome,
  type Pricing,
  type Tool,
} from './evaluator.js';
import { PRICE_PATH, restsOnPlaceholder } from './placeholder.js';
import { noticeOf, offerOf } from './faults.js';

/** What the store needs to know of a field on the page. */
export interface BoundField {
  readonly path: string;
  /** Whether it shows the engine's errors about this path. */
  explains(path: string): boolean;
  /** Whether it holds text that could not be put in the project. */
  readonly unreadable: boolean;
  reveal(): void;
  /** Drops such text, when another study opens. */
  forget(): void;
}

const BLANK_OFFER = { arrays: [{}] };

const toolOf = (path: string): Tool | undefined => TOOLS.find((tool) => isWithin(path, tool));

/** Whether two values would be written alike. It stops at the first difference. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...a, ...b }).every((key) => isAlike(first[key], second[key]));
}

/** What the comparison rests on. */
const homeOf = (draft: Draft): Draft => ({
  ...draft,
  name: undefined,
  business: undefined,
  offGrid: undefined,
});

const EXAMPLE_HOME = homeOf(toDraft(EXAMPLE));

/** One study: its inputs, its last good answer, and what stands between them. Fires `change`. */
export class StudyStore extends EventTarget {
  draft: Draft;
  /** The last good result, with the project that gave it. */
  answer?: Answer & Findings;
  /** Every fault that the engine found, each with a path in the draft. */
  problems: Notice[] = [];
  /** The fault that holds back the whole comparison. */
  error?: Notice;
  /** The fault that holds back each tool. */
  toolErrors: Partial<Record<Tool, Notice>> = {};
  /** The prices of a suggested system, where they are an installer's. */
  pricing?: Pricing;
  /** Whether a scheme chosen here gets no answer while its price of a kWh is a placeholder. */
  refusesPlaceholders = false;
  /** Whether that is why there is no answer. */
  lacksPrice = false;
  /** The offer that `restoreOffer` would bring back. */
  removed?: { offer: DraftOffer; index: number };

  /** From a key until its answer is painted or a form is clicked. The forms wait for that to redraw. */
  isTyping = false;

  /** A file dropped on the page, until the form for files takes it. */
  dropped?: File;

  private engine?: Pick<Evaluator, 'evaluate'>;
  private readonly fields = new Set<BoundField>();
  private latestRequest = 0;
  private answered?: Draft;
  /** The offers that the last evaluation left out for unreadable text. */
  private skipped: number[] = [];
  private isRefused = false;
  /** The scheme that the study came with. A saved study opens with its answer, whatever that is. */
  private openedPreset?: string;

  constructor(
    project: Project,
    private nameOffer: OfferNamer,
  ) {
    super();
    this.draft = toDraft(project);
  }

  /** The inputs as the engine takes them, whether good or not. */
  get project(): Project {
    return toProject(this.draft, this.nameOffer);
  }

  /** The same to keep: an offer has a name only if its place in the list would not give it that name. */
  get saved(): Project {
    const { project, draft } = this;
    const isNamed = (i: number): boolean =>
      draft.offers[i]?.name !== undefined || draft.offers[i]?.letter !== i;
    const offers = project.offers.map(({ name, ...offer }, i) =>
      isNamed(i) ? { name, ...offer } : offer,
    );
    // With no part at all it would not open again.
    if (!offers.length && !project.site && !project.business && !project.offGrid)
      offers.push(BLANK_OFFER);
    return withoutEmptyOffers({ version: FORMAT_VERSION, ...project, offers });
  }

  /** Whether the answer is that of the inputs as they stand. */
  get isAnswered(): boolean {
    return this.answered === this.draft;
  }

  /** Whether the inputs are the example's, unchanged. */
  get isExample(): boolean {
    return isAlike(homeOf(this.draft), EXAMPLE_HOME);
  }

  get currency(): string | undefined {
    return this.answer?.result.currency ?? this.draft.currency;
  }

  /** Whether the comparison is that of earlier inputs. An offer left out does not make it so. */
  get stale(): boolean {
    return (
      this.isRefused || this.unreadable.some((path) => offerOf(path) === undefined && !toolOf(path))
    );
  }

  /** The same for a tool. */
  isStale(tool: Tool): boolean {
    const isOwn = (path: string): boolean => toolOf(path) === tool || isWithin(path, 'site');
    return tool in this.toolErrors || this.unreadable.some(isOwn);
  }

  /** A field to mend for the comparison, and first the one that holds it back. */
  get badField(): BoundField | undefined {
    const fields = [...this.fields].filter(({ path }) => !toolOf(path));
    return (
      fields.find((field) => this.error?.path && field.explains(this.error.path)) ??
      fields.find((field) => field.unreadable || this.problemOf(field))
    );
  }

  problemOf(field: BoundField): Notice | undefined {
    return this.problems.find(({ path }) => path && field.explains(path));
  }

  /** Whether a field on the page shows the faults at this path. */
  isExplained(path = ''): boolean {
    return path !== '' && [...this.fields].some((field) => field.explains(path));
  }

  /** The paths of the fields whose text could not be put in the project. */
  private get unreadable(): string[] {
    return [...this.fields].filter((field) => field.unreadable).map(({ path }) => path);
  }

  private get unreadableOffers(): number[] {
    return this.unreadable.flatMap((path) => offerOf(path) ?? []);
  }

  start(engine: Pick<Evaluator, 'evaluate'>): Promise<void> {
    this.engine = engine;
    return this.commit(this.draft);
  }

  load(project: Project): Promise<void> {
    this.removed = this.answer = this.error = undefined;
    this.problems = [];
    this.isRefused = this.lacksPrice = false;
    this.openedPreset = project.preset;
    for (const field of this.fields) field.forget();
    return this.commit(toDraft(project));
  }

  nameOffersBy(nameOffer: OfferNamer): Promise<void> {
    this.nameOffer = nameOffer;
    return this.commit(this.draft);
  }

  get<T>(path: string): T | undefined {
    return valueAt(this.draft, path) as T | undefined;
  }

  /** Sets values by path, in order; `undefined` clears one. */
  set(changes: Record<string, unknown>, isTyped = false): Promise<void> {
    const apply = (draft: Draft, [path, value]: [string, unknown]): Draft =>
      withValue(draft, path, value);
    return this.commit(Object.entries(changes).reduce(apply, this.draft), isTyped);
  }

  /** What the last evaluation used for a field left empty. */
  assumed(path: string): unknown {
    const assumption = assumptionAt(path, this.answer, toolOf(path) ?? 'result', this.draft);
    return assumption ? assumption.value : this.get(draftPath(this.draft, path));
  }

  /** Whether the value in use is a preset's that no source confirms. */
  isUnverified(path: string): boolean {
    return (
      this.answer?.result.assumptions.some((used) => used.path === path && used.unverified) ?? false
    );
  }

  /** Adds a blank offer, or a copy of the one given, at the end. */
  addOffer(copyOf: Omit<DraftOffer, 'letter'> = BLANK_OFFER): Promise<void> {
    const offer = withValue({ ...copyOf, letter: freeLetter(this.draft) }, 'name', undefined);
    return this.set({ offers: [...this.draft.offers, offer] });
  }

  removeOffer(index: number): Promise<void> {
    const offer = this.draft.offers[index];
    this.removed = offer && { offer, index };
    return this.set({ offers: this.draft.offers.toSpliced(index, 1) });
  }

  async restoreOffer(): Promise<void> {
    if (!this.removed) return;
    const { offer, index } = this.removed;
    const isTaken = this.draft.offers.some(({ letter }) => letter === offer.letter);
    const letter = isTaken ? freeLetter(this.draft) : offer.letter;
    this.removed = undefined;
    await this.set({ offers: this.draft.offers.toSpliced(index, 0, { ...offer, letter }) });
  }

  bind(field: BoundField): void {
    this.fields.add(field);
    if (this.problems.length) this.announce();
  }

  unbind(field: BoundField): void {
    if (this.fields.delete(field) && (this.problems.length || field.unreadable)) this.announce();
  }

  /** Text that turns unreadable, or readable again, changes which offers are compared. */
  announce(): void {
    if (String(this.unreadableOffers) !== String(this.skipped)) void this.commit(this.draft);
    else this.dispatchEvent(new Event('change'));
  }

  /** Lets the forms catch up with what was typed. */
  endTyping(): void {
    if (!this.isTyping) return;
    this.isTyping = false;
    this.announce();
  }

  private async commit(draft: Draft, isTyped = false): Promise<void> {
    this.draft = draft;
    this.isTyping = isTyped && this.engine !== undefined;
    const skipped = (this.skipped = this.unreadableOffers);
    const request = ++this.latestRequest;
    this.announce();
    if (!this.engine || request !== this.latestRequest) return;
    // Today's date is no part of the study, which may be opened on another day.
    const outcome = await this.engine
      .evaluate(
        { decisionDate: today(), ...this.project },
        {
          skipped,
          isTyped,
          wishes: { ...draft.facing, ...this.pricing },
          suggestionName: this.nameOffer(SUGGESTED),
        },
      )
      .catch((error): Outcome => ({ problems: [noticeOf(error)], found: {}, toolProblems: {} }));
    if (request !== this.latestRequest) return;
    this.take(outcome);
    this.withholdPlaceholder();
    this.announce();
    if (!isTyped) return;
    await nextPaint();
    if (request === this.latestRequest) this.endTyping();
  }

  private withholdPlaceholder(): void {
    const { answer, draft } = this;
    const isChosenHere = this.refusesPlaceholders && draft.preset !== this.openedPreset;
    this.lacksPrice = isChosenHere && !this.isRefused && !!answer && restsOnPlaceholder(answer);
    if (!answer || !this.lacksPrice) return;
    const { result } = answer;
    this.answer = {
      ...answer,
      suggestion: undefined,
      places: [],
      result: { ...result, offers: [], ranking: [] },
    };
    this.error = { code: 'required', path: PRICE_PATH, message: 'the price of a kWh is needed' };
    this.problems.push(this.error);
    this.isRefused = true;
  }

  /** A part that failed keeps its last good result. */
  private take({ answer, problems, found, toolProblems }: Outcome): void {
    const { draft, answer: last } = this;
    const inDraft = (fault: Notice): Notice => ({
      ...fault,
      path: fault.path && draftPath(draft, fault.path),
    });
    const own = problems.map(inDraft);
    const failed = TOOLS.filter((tool) => toolProblems[tool]);
    this.problems = [...own, ...Object.values(toolProblems).flat()];
    this.toolErrors = Object.fromEntries(failed.map((tool) => [tool, toolProblems[tool]?.[0]]));
    this.isRefused = !answer;
    this.error = answer
      ? undefined
      : (own.find(({ path }) => offerOf(path) === undefined) ?? own[0]);
    if (answer && !failed.length) this.answered = draft;
    const hasTool = Object.keys(found).length > 0;
    if (!answer && !hasTool) return;
    this.answer = {
      ...(answer ?? last ?? emptyAnswer(this.project)),
      ...Object.fromEntries(failed.map((tool) => [tool, last?.[tool]])),
      ...found,
    };
  }
}
