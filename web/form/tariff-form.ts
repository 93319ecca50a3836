import { consume } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Engine, Preset, Tariff } from 'liakada';
import { engineContext } from '../lib/engine-context.js';
import { formTexts } from '../texts/form.js';
import type { Choice } from './choice-field.js';
import { field } from './fields.js';
import { FormPart } from './form-part.js';
import './section.js';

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
    const preset = this.presets.find(({ id }) => id === this.presetId);
    const choices = this.presets.map(({ id, name }): Choice => [id, name[this.language]]);
    const { connectionYear, scheme } = { ...preset?.defaults.tariff, ...this.store.draft.tariff };
    const pricePerKwh = this.store.answer?.result.consumption?.pricePerKwh;
    return html`
      ${field('preset', { choices, choose: (id) => this.choose(id) })}
      ${connectionYear ? field('tariff.connectionYear') : nothing}
      ${preset && !preset.defaults.currency ? field('currency') : nothing}
      ${scheme === 'feed-in' ? nothing : field('tariff.importPrice', { derived: pricePerKwh && Number(pricePerKwh.toPrecision(3)), replaces: ['tariff.supplyPrice'] })}
      ${scheme === 'no-export' ? nothing : field('tariff.exportPrice', { term: 'feedIn' })}
      <liakada-section
        .label=${formTexts[this.language].moreTariff}
        .scopes=${['tariff', 'rules', 'finance', 'currency']}
        .load=${() => import('./detail/tariff-detail.js')}
      >
        <liakada-tariff-detail .preset=${preset}></liakada-tariff-detail>
      </liakada-section>
    `;
  }
}
