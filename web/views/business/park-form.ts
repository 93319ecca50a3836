import { html, nothing, type TemplateResult } from 'lit';
import { field, pairs } from '../../panels/form/fields.js';
import { fold } from '../../panels/form/section.js';
import { businessTexts } from '../../texts/compiled/business.generated.js';
import { applying, applyingPairs, B, list, type FormContext } from './form-context.js';

const SALES = `${B}.sales`;

function yieldFields(context: FormContext): unknown {
  const { annualKwh, mount = 'fixed', yield: given } = context.business;
  const model = context.store.assumed(`${B}.yield.model`) ?? 'hourly';
  const isSimulated = annualKwh === undefined;
  const isHourly = isSimulated && (given?.model ?? model) === 'hourly';
  const isMonthly = isSimulated && !isHourly;
  const turns = isHourly && mount === 'one-axis';
  return [
    field(`${B}.annualKwh`),
    applying(context, {
      azimuth: isSimulated && (isMonthly || !mount.endsWith('axis')),
      'yield.model': isSimulated,
      'yield.backtracking': turns,
    }),
    applyingPairs(context, {
      'yield.maxRotation': turns,
      'yield.powerCoefficient': isSimulated,
      'yield.arrayLoss': isSimulated,
      'yield.inverterEfficiency': isSimulated,
      'yield.limitKw': isHourly || given?.limitKw !== undefined,
      'yield.otherLoss': isSimulated,
      'yield.ageing': true,
      'yield.efficiencyAt200': isHourly,
      'yield.noct': isMonthly,
    }),
    applying(context, {
      'yield.operatingShare': isSimulated,
      'yield.sky': isMonthly,
      'yield.mountFactor': isMonthly,
      'yield.dailyPlane': isMonthly,
    }),
  ];
}

function salesFields(context: FormContext): unknown {
  const { sales = {} } = context.business;
  const isMarket = !!sales.market;
  // A study that guesses its own use keeps the fields for it.
  const guessesUse = sales.soldShare !== undefined || sales.ownUsePrice !== undefined;
  return [
    applyingPairs(context, {
      'sales.market.factor': isMarket,
      'sales.market.margin': isMarket,
      'sales.middayPriceChange': isMarket,
      'sales.middayPriceYears': isMarket,
      'sales.growth': true,
      'sales.firstRaisedYear': true,
      'sales.soldShare': guessesUse,
      'sales.ownUsePrice': guessesUse,
    }),
    applying(context, {
      'sales.indexedPart': !isMarket,
      'sales.marketZone': isMarket,
      'sales.marketPrices': isMarket,
    }),
    list(context, `${SALES}.steps`, { price: 0.1 }, (path) => pairs(path, 'years', 'price')),
  ];
}

/** The fixed price of each study, while its park tries the market. */
const shelvedPrices = new WeakMap<object, number | undefined>();

function sellingField({ store, business, language }: FormContext): TemplateResult {
  const t = businessTexts[language].form;
  const choose = (way: unknown): void => {
    if (way === 'market') shelvedPrices.set(store, store.get(`${SALES}.price`));
    void store.set({
      [`${SALES}.market`]: way === 'market' ? { factor: 1 } : undefined,
      [`${SALES}.price`]: way === 'market' ? undefined : shelvedPrices.get(store),
    });
  };
  return field('', {
    label: t.selling,
    hint: business.sales?.market ? t.marketHint : undefined,
    choices: [
      ['fixed', t.atFixed],
      ['market', t.atMarket],
    ],
    current: business.sales?.market ? 'market' : 'fixed',
    choose,
  });
}

export function parkForm(context: FormContext, place: TemplateResult): TemplateResult {
  const { business, language } = context;
  const t = businessTexts[language].form;
  const { mount = 'fixed', yield: given } = business;
  const isTilted = !mount.endsWith('axis') || (given?.model ?? 'hourly') !== 'hourly';
  const land = pairs(
    `${B}.land`,
    ...['moduleWatts', 'rows', 'moduleLength', 'moduleWidth'],
    ...['rowPitch', 'gap', 'frontMargin', 'endMargin'],
  );
  return html`<section class="card stack">
    <h2>${t.park}</h2>
    ${place} ${applyingPairs(context, { kwp: true, tilt: isTilted })} ${field(`${B}.mount`)}
    ${sellingField(context)} ${business.sales?.market ? nothing : field(`${SALES}.price`)}
    <div>
      ${fold(t.sales, salesFields(context))} ${fold(t.yield, yieldFields(context))}
      ${fold(t.land, land)}
    </div>
  </section>`;
}
