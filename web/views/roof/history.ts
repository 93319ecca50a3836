import {
  changesBetween,
  followingWalls,
  sketchOf,
  type Changes,
  type Sketch,
} from '../../panels/roof/sketch.js';
import type { Draft } from '../../study/draft.js';
import type { StudyStore } from '../../study/study-store.js';

/** Keys that follow each other this closely are one step. */
const TYPING_MS = 1500;

/** The steps by which the roof was changed, on the plan or in a field, and the way back. */
export class RoofHistory {
  private steps: Changes[] = [];
  private draft!: Draft;
  private sketch!: Sketch;
  /** The sketch before its sides were typed, since the 1 on the way to 12 is no place for a wall. */
  private unresized?: Sketch;
  private typedAt = -Infinity;

  constructor(private readonly store: StudyStore) {
    this.remember();
  }

  get canUndo(): boolean {
    return this.steps.length > 0;
  }

  change(changes: Changes): void {
    const paths = Object.keys(changes);
    if (paths.length === 0) return;
    const others = paths.filter((path) => !path.startsWith('roof.'));
    this.steps.push({
      roof: this.store.draft.roof,
      ...Object.fromEntries(others.map((path) => [path, this.store.get(path)])),
    });
    this.takeStep(changes);
  }

  undo(): void {
    this.takeStep(this.steps.pop() ?? {});
  }

  /** Takes note of what the fields changed, and keeps the neighbours out of the house. */
  observe(): void {
    const { roof, site, offers } = this.store.draft;
    const { draft } = this;
    const isOther = site !== draft.site || offers.length !== draft.offers.length;
    if (isOther || roof?.obstacles !== draft.roof?.obstacles) this.unresized = undefined;
    // The same steps would spoil another study, or other offers.
    if (isOther) this.steps = [];
    else if (roof !== draft.roof && roof && draft.roof) {
      if (performance.now() - this.typedAt > TYPING_MS) this.steps.push({ roof: draft.roof });
      this.typedAt = performance.now();
      if (roof.obstacles === draft.roof.obstacles) this.unresized ??= this.sketch;
      this.keepOutside();
    }
    this.remember();
  }

  private keepOutside(): void {
    const { sketch, unresized } = this;
    const typed = sketchOf(this.store);
    if (typed.obstacles.length !== sketch.obstacles.length) return;
    const obstacles = typed.obstacles.map((obstacle, i) => {
      const { x, y } = unresized?.obstacles[i] ?? obstacle;
      return { ...obstacle, x, y };
    });
    const moved = followingWalls(unresized ?? sketch, { ...typed, obstacles });
    const shifts = changesBetween(typed, moved);
    if (Object.keys(shifts).length > 0) this.apply(shifts);
  }

  private takeStep(changes: Changes): void {
    this.typedAt = -Infinity;
    this.unresized = undefined;
    this.apply(changes);
  }

  private apply(changes: Changes): void {
    void this.store.set(changes);
    this.remember();
  }

  private remember(): void {
    this.draft = this.store.draft;
    this.sketch = sketchOf(this.store);
  }
}
