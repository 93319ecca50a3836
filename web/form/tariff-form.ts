import { consume } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Engine, Preset, Tariff } from 'liakada';
import { engineContext } from '../lib/engine-context.js';
import { formTexts } from '../texts/form.js';
import type { Choice } from './choice-field.js';
import { FormPart } from './form-part.js';
import { field } from './fields.js';

/** The scheme, and the few figures that it needs. Its defaults tell which those are. */
@customElement('liakada-tariff-form')
export class TariffForm extends FormPart {
  @consume({ context: engineContext, subscribe: true })
  @state()
  private engine?: Engine;

  @state() private presets: Preset[] = [];

  /** A price typed for one scheme must not override another's, nor be lost on a look at it. */
  private readonly typedByPreset = new Map<unknown, Tariff | undefined>();

  private get presetId(): string | undefined {
    return this.store.draft.preset ?? this.store.answer?.result.preset;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('engine')) void this.engine?.presets().then((all) => (this.presets = all));
  }

  private choose(preset: unknown): void {
    this.typedByPreset.set(this.presetId, this.store.draft.tariff);
    void this.store.set({ preset, tariff: this.typedByPreset.get(preset) });
  }

  protected override render(): TemplateResult {
    const t = formTexts[this.language];
    const preset = this.presets.find(({ id }) => id === this.presetId);
    const choices = this.presets.map(({ id, name }): Choice => [
      id,
      t.shortPresetNames[id] ?? name[this.language],
    ]);
    const byYear = preset?.defaults.tariff?.connectionYear !== undefined;
    return html`
      ${field('preset', { choices, choose: (id) => this.choose(id) })}
      ${byYear ? field('tariff.connectionYear') : nothing}
      ${field('tariff.exportPrice', { term: 'feedIn' })}
    `;
  }
}
