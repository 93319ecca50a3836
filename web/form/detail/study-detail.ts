/** The rarer inputs that all offers share. */
import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { detailTexts } from '../../texts/form-detail.js';
import { choiceField } from '../choice-field.js';
import { FormPart } from '../form-part.js';
import { numberField } from '../number-field.js';

@customElement('liakada-site-detail')
export class SiteDetail extends FormPart {
  protected override render(): TemplateResult {
    const t = detailTexts[this.language];
    const site = this.store.stale ? undefined : this.store.answer?.result.site;
    const coordinate = { unit: '°', signed: true, replaces: ['site.place'] };
    return html`
      <p class="note">${t.coordinatesNote}</p>
      <div class="pair">
        ${numberField('site.latitude', t.latitude, { ...coordinate, derived: site?.latitude, answersFor: ['site'] })}
        ${numberField('site.longitude', t.longitude, { ...coordinate, derived: site?.longitude })}
      </div>
      ${numberField('site.elevation', t.elevation, { unit: 'm', derived: site?.elevation })}
      ${numberField('site.albedo', t.albedo, { unit: '%', hint: t.albedoHint })}
    `;
  }
}

@customElement('liakada-forecast-detail')
export class ForecastDetail extends FormPart {
  protected override render(): TemplateResult {
    const t = detailTexts[this.language];
    return html`
      <p class="note">${t.defaultsNote}</p>
      ${numberField('finance.years', t.years, { unit: t.yearsUnit })}
      ${numberField('finance.discountRate', t.discountRate, { unit: '%', term: 'discountRate', hint: t.discountRateHint })}
      ${numberField('finance.inflation', t.inflation, { unit: '%', term: 'inflation', signed: true })}
      ${numberField('tariff.exportPriceGrowth', t.exportPriceGrowth, { unit: t.percentYearly, signed: true })}
      ${numberField('finance.runningCostShare', t.runningCostShare, { unit: t.percentOfPrice })}
      ${numberField('finance.inverterLife', t.inverterLife, { unit: t.yearsUnit, hint: t.inverterLifeHint })}
      ${numberField('finance.inverterReplacementPerKw', t.replacementCost, { unit: '¤/kW' })}
      ${choiceField('model', t.model, { choices: Object.entries(t.models), hint: t.modelHint })}
    `;
  }
}
