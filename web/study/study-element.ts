import { consume, createContext } from '@lit/context';
import { LocalisedElement } from '../ui/localised-element.js';
import type { StudyStore } from './study-store.js';

export const studyContext = createContext<StudyStore>('liakada-study');

/** An element that renders again whenever the study around it changes. */
export class StudyElement extends LocalisedElement {
  @consume({ context: studyContext })
  protected store!: StudyStore;

  /** A form lets the answer to a key be painted first. */
  protected readonly isForm: boolean = false;

  private readonly refresh = (): void => {
    if (!this.isForm || !this.store.isTyping) this.requestUpdate();
  };

  /**
   * A button acts on the study as its form last drew it, so the forms redraw before it hears the
   * click. Any sooner, it could move from under the pointer. A redraw would undo a box's tick.
   */
  private readonly catchUp = (event: Event): void => {
    if (!(event.composedPath()[0] instanceof HTMLInputElement)) this.store.endTyping();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.store.addEventListener('change', this.refresh);
    if (this.isForm) this.addEventListener('click', this.catchUp, true);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.store.removeEventListener('change', this.refresh);
  }
}
