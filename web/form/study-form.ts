import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { noticeText } from '../lib/notices.js';
import { appTexts } from '../texts/app.js';
import { formTexts } from '../texts/form.js';
import { FormPart } from './form-part.js';
import { field } from './fields.js';
import './offer-list.js';
import './roof-dials.js';
import { searchField, type SearchOptions } from './search-field.js';
import './section.js';
import './tariff-form.js';
import './use-form.js';

const TOWNS_LISTED = 100;

const searchTowns: SearchOptions['search'] = async (engine, query, language) => {
  const places = await engine.searchPlaces(query, TOWNS_LISTED);
  const towns = places.map(({ id, name, nameEl }) => ({
    value: id,
    label: (language === 'el' && nameEl) || name,
  }));
  return query ? towns : towns.sort((a, b) => a.label.localeCompare(b.label, language));
};

const loadDetail = (): Promise<unknown> => import('./detail/study-detail.js');

/** Every input of the comparison; the rarer ones wait in folds. */
@customElement('liakada-study-form')
export class StudyForm extends FormPart {
  static override styles = [
    FormPart.styles,
    css`
      .card {
        gap: var(--space-3);
      }
      .card > liakada-section:last-child {
        margin-block: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
      }
      .card > liakada-section:has(+ liakada-section) {
        margin-bottom: calc(-1 * var(--space-2));
      }
      .refusal {
        border-color: var(--bad);
        background: var(--bad-soft);
        color: var(--bad);
        overflow-wrap: anywhere;
      }
    `,
  ];

  /** An error that no field shows. */
  private renderRefusal(): TemplateResult | typeof nothing {
    const { error, badField } = this.store;
    if (!error || badField) return nothing;
    const text =
      error.code === 'engine-failed'
        ? appTexts[this.language].loadFailed
        : noticeText(error, this.language);
    const offer = /^offers\[(\d+)\]/.exec(error.path ?? '')?.[1];
    const name = offer && this.store.project.offers[Number(offer)]?.name;
    return html`<p class="card refusal" role="alert">${name ? `${name}: ${text}` : text}</p>`;
  }

  protected override render(): TemplateResult {
    const t = formTexts[this.language];
    const hasCoordinates = this.store.get('site.latitude') !== undefined;
    return html`
      <section class="card stack" aria-labelledby="place">
        <h2 id="place">${t.placeHeading}</h2>
        ${searchField('site.place', {
          search: searchTowns,
          placeholder: hasCoordinates ? t.byCoordinates : t.searchTown,
          noMatch: t.noTown,
          required: true,
          byId: true,
          replaces: ['site.latitude', 'site.longitude', 'site.elevation', 'site.name'],
        })}
        <liakada-use-form></liakada-use-form>
        <liakada-section
          .label=${t.moreUse}
          .scopes=${['consumption']}
          .load=${() => import('./detail/use-detail.js')}
        >
          <liakada-use-detail></liakada-use-detail>
        </liakada-section>
        <liakada-section .label=${t.moreSite} .scopes=${['site']} .load=${loadDetail}>
          <liakada-site-detail></liakada-site-detail>
        </liakada-section>
      </section>
      <section class="card stack" aria-labelledby="offers">
        <div>
          <h2 id="offers">${t.offersHeading}</h2>
          <p class="note">${t.offersNote}</p>
        </div>
        <liakada-offer-list></liakada-offer-list>
      </section>
      ${this.renderRefusal()}
      <section class="card stack" aria-labelledby="roof">
        <div>
          <h2 id="roof">${t.roofHeading}</h2>
          <p class="note">${t.roofNote}</p>
        </div>
        <div class="pair">
          <liakada-compass path="facing.azimuth" .label=${t.compass}></liakada-compass>
          <liakada-tilt path="facing.tilt" .label=${t.tiltPicture}></liakada-tilt>
          ${field('facing.azimuth')} ${field('facing.tilt')}
        </div>
      </section>
      <section class="card stack" aria-labelledby="tariff">
        <h2 id="tariff">${t.tariffHeading}</h2>
        <liakada-tariff-form></liakada-tariff-form>
      </section>
      <section class="card stack" aria-labelledby="forecast">
        <h2 id="forecast">${t.forecastHeading}</h2>
        <liakada-section
          .label=${t.moreForecast}
          .scopes=${['finance', 'risk', 'model']}
          .load=${loadDetail}
        >
          <liakada-forecast-detail></liakada-forecast-detail>
        </liakada-section>
      </section>
    `;
  }
}
