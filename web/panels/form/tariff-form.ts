import { consume } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Engine, PresetSummary, Tariff } from 'liakada';
import { engineContext } from '../../study/engine-context.js';
import { PRICE_PATH } from '../../study/placeholder.js';
import { formTexts } from '../../texts/compiled/form.generated.js';
import { formatPrice } from '../../ui/format.js';
import { field } from './fields.js';
import { FormPart } from './form-part.js';
import { schemeChoices } from './scheme-choices.js';
import './section.js';

const PRICE_DETAILS = [
  'meanPrice',
  'supplyPrice',
  'importPrices',
  'importMarket',
  'importPeriods',
  'importTiers',
  'charges',
  'vat',
] as const;

/** The scheme, and the few figures that it needs. Its defaults tell which those are. */
@customElement('liakada-tariff-form')
export class TariffForm extends FormPart {
  @consume({ context: engineContext, subscribe: true })
  @state()
  private engine?: Engine;

  @state() private presets: PresetSummary[] = [];

  /** A price typed for one scheme must not override another's, nor be lost on a look at it. */
  private readonly typedByPreset = new Map<unknown, Tariff | undefined>();

  private get presetId(): string | undefined {
    return this.store.draft.preset ?? this.store.answer?.result.preset;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('engine')) void this.engine?.listPresets().then((all) => (this.presets = all));
  }

  private choose(preset: unknown): void {
    this.typedByPreset.set(this.presetId, this.store.draft.tariff);
    void this.store.set({ preset, tariff: this.typedByPreset.get(preset) });
  }

  /** A bill of several lines or periods keeps them when its mean price is typed. */
  private renderPrice(preset: PresetSummary | undefined): TemplateResult {
    const own = this.store.draft.tariff ?? {};
    const tariff = own.importPrice === undefined ? { ...preset?.defaults.tariff, ...own } : own;
    const hasDetail = PRICE_DETAILS.some((key) => tariff[key] !== undefined);
    return field(hasDetail ? 'tariff.meanPrice' : 'tariff.importPrice', {
      derived: this.store.answer?.result.consumption?.pricePerKwh,
      ...(this.store.lacksPrice && {
        whenEmpty: 'ask',
        answersFor: [PRICE_PATH],
        hint: formTexts[this.language].noPrice,
      }),
    });
  }

  private renderExportPrice(): TemplateResult {
    const { store, language } = this;
    const result = store.answer?.result;
    const price = result?.offers[result.ranking[0] ?? 0]?.exportPrice;
    const isAtMarket =
      store.draft.tariff?.exportMarket ?? store.assumed('tariff.exportMarket.factor');
    return field('tariff.exportPrice', {
      term: 'feedIn',
      replaces: ['tariff.exportMarket'],
      ...(isAtMarket !== undefined &&
        result &&
        price !== undefined && {
          hint: formTexts[language].atMarket({
            price: formatPrice(price, result.currency, language, 3),
          }),
        }),
    });
  }

  protected override render(): TemplateResult {
    const preset = this.presets.find(({ id }) => id === this.presetId);
    const choices = schemeChoices(this.presets, this.store.draft, this.language);
    const { connectionYear, scheme } = { ...preset?.defaults.tariff, ...this.store.draft.tariff };
    return html`
      ${field('preset', { choices, choose: (id) => this.choose(id) })}
      ${connectionYear ? field('tariff.connectionYear') : nothing}
      ${preset && !preset.defaults.currency ? field('currency') : nothing}
      ${scheme === 'feed-in' ? nothing : this.renderPrice(preset)}
      ${scheme === 'no-export' ? nothing : this.renderExportPrice()}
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
