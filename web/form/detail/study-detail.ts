/** The rarer inputs that all offers share. */
import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { detailTexts } from '../../texts/form-detail.js';
import { field, fields } from '../fields.js';
import { FormPart } from '../form-part.js';

@customElement('liakada-site-detail')
export class SiteDetail extends FormPart {
  protected override render(): TemplateResult {
    const site = this.store.stale ? undefined : this.store.answer?.result.site;
    const replaces = ['site.place'];
    return html`
      <p class="note">${detailTexts[this.language].coordinatesNote}</p>
      <div class="pair">
        ${field('site.latitude', { replaces, derived: site?.latitude, answersFor: ['site'] })}
        ${field('site.longitude', { replaces, derived: site?.longitude })}
      </div>
      ${fields('site', 'elevation', 'utcOffset', 'summerTime', 'albedo', 'windSpeed')}
    `;
  }
}

@customElement('liakada-forecast-detail')
export class ForecastDetail extends FormPart {
  protected override render(): TemplateResult {
    return html`
      <p class="note">${detailTexts[this.language].defaultsNote}</p>
      ${field('finance.years')} ${field('finance.discountRate', { term: 'discountRate' })}
      ${field('finance.inflation', { term: 'inflation' })}
      ${fields('finance', 'runningCostShare', 'inverterLife', 'inverterReplacementPerKw')}
      ${field('model')} ${field('sky')}
      ${fields('risk', 'weather', 'model', 'ageing', 'importPriceGrowth', 'exportPrice')}
    `;
  }
}
