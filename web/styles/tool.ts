import { css } from 'lit';

/** A view of inputs beside their results. On a phone the lead comes before the inputs. */
export const toolStyles = css`
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    align-items: start;
  }
  .stale {
    filter: grayscale(1);
  }
  .refusal {
    border-color: var(--bad);
    background: var(--bad-soft);
  }
  @container (min-width: 920px) {
    .layout {
      grid-template: 'form lead' auto 'form results' 1fr / 390px minmax(0, 1fr);
      column-gap: var(--space-5);
    }
    .inputs {
      grid-area: form;
    }
    .lead {
      grid-area: lead;
    }
    .results {
      grid-area: results;
    }
  }
  @media print {
    .layout,
    .results,
    .lead {
      display: block;
    }
    .inputs,
    .buttons {
      display: none;
    }
  }
`;
