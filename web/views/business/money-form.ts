import { html, nothing, type TemplateResult } from 'lit';
import { field, fields, pairs } from '../../panels/form/fields.js';
import { fold } from '../../panels/form/section.js';
import { businessTexts } from '../../texts/compiled/business.generated.js';
import { applying, applyingPairs, B, list, type FormContext } from './form-context.js';

function loanFields(context: FormContext): unknown {
  const { graceYears = 0, subsidyShare = 0 } = context.business.loan ?? {};
  return applyingPairs(context, {
    'loan.rate': true,
    'loan.years': true,
    'loan.graceYears': true,
    'loan.capitalised': graceYears > 0,
    'loan.subsidyShare': true,
    'loan.subsidyYears': subsidyShare > 0,
  });
}

function runningFields(context: FormContext): unknown {
  const { ownUse = false, periodic, landRent } = context.business;
  const hasUsualInverters = ownUse && !periodic?.length;
  return [
    applyingPairs(context, {
      runningPerKwp: true,
      runningShare: true,
      runningCost: true,
      landRent: !ownUse || landRent !== undefined,
      inflation: true,
    }),
    applyingPairs(context, { inverterPerKw: hasUsualInverters, inverterLife: hasUsualInverters }),
    list(context, `${B}.periodic`, { amount: 0, everyYears: 10 }, (path) => [
      field(`${path}.name`),
      pairs(path, 'amount', 'everyYears'),
    ]),
  ];
}

/** Costs, loan and tax, which a shop and a park have alike. */
export function moneyForm(context: FormContext): TemplateResult {
  const { store, business, language } = context;
  const t = businessTexts[language].form;
  const isPark = !business.ownUse;
  const isBorrowing =
    (store.answer?.business?.costs.loan ?? 0) > 0 ||
    store.problems.some(({ path }) => path?.startsWith(`${B}.loan`));
  // A shop is asked for its one price above, so this fold stays shut while that is empty.
  const whenEmpty = !isPark && business.costs?.length === 1 ? 'wait' : undefined;
  const taxed = business.vat || business.preset ? ['taxed'] : [];
  const costs = list(context, `${B}.costs`, { price: 0 }, (path) => [
    field(`${path}.name`),
    html`<div class="pair">
      ${field(`${path}.price`, { whenEmpty })} ${fields(path, 'per', 'quantity', ...taxed)}
    </div>`,
  ]);
  const tax = [
    pairs(B, 'taxRate', 'depreciationRate', 'lossCarryYears', 'residualShare'),
    applying(context, {
      discountResidual: !!business.residualShare,
      valuesUnusedLife: !isPark || !!business.periodic?.length,
    }),
  ];
  const outlook = [
    applyingPairs(context, {
      years: true,
      discountRate: true,
      paybackTarget: isPark,
      sensitivity: true,
    }),
    applying(context, { paybackCountsDebt: isBorrowing }),
  ];
  return html`<section class="card stack">
    <h2>${t.money}</h2>
    ${pairs(B, 'grantShare', 'equityShare')}
    <div>
      ${isBorrowing ? fold(t.loan, loanFields(context)) : nothing}
      ${fold(t.costs, [costs, field(`${B}.vat`)])} ${fold(t.running, runningFields(context))}
      ${fold(t.tax, tax)} ${fold(t.outlook, outlook)}
    </div>
  </section>`;
}
