import { defineTexts } from '../lib/language.js';

export const panelTexts = defineTexts(
  {
    balance: {
      heading: 'Your balance, year by year',
      note: 'All that has come in less all that you have paid. An offer has paid for itself when its line rises above zero.',
      discounted: 'Show in today’s money',
      year: (year: number) => `Year ${year}`,
    },
    monthly: {
      heading: 'Electricity month by month',
      note: 'kWh from the new system in a typical year.',
      use: 'Your use',
    },
    losses: {
      heading: 'Where the losses go',
      note: (nominal: string, annual: string) =>
        `With no loss at all the panels would make ${nominal} kWh a year. ${annual} kWh are left.`,
      names: {
        reflection: 'Reflection off the glass',
        lowLight: 'Weak light',
        temperature: 'Heat',
        soiling: 'Dust and dirt',
        mismatch: 'Uneven panels',
        wiring: 'Cables',
        lightInduced: 'Early drop',
        nameplate: 'Below the label',
        availability: 'Outages',
        system: 'System losses',
        inverter: 'Inverter',
        clipping: 'Inverter’s power limit',
        night: 'Use at night',
        statedYield: 'Difference from the stated yield',
      },
    },
    orientation: {
      heading: 'Direction and tilt',
      note: 'The yearly yield as a share of the best possible. Direction runs across, tilt upwards.',
      own: 'Your roof',
      best: 'Best',
      isBest: 'Your roof is as good as the best.',
      gives: (share: string) => `Your roof gives ${share} of the best.`,
      bestIs: (direction: string, azimuth: number, tilt: number) =>
        `The most comes from facing ${direction} (${azimuth}°) at a tilt of ${tilt}°.`,
      useBest: 'Try the best angles',
    },
    years: {
      heading: 'Table of the years',
      note: (currency: string) =>
        `Amounts in ${currency}, at each year’s prices. Year 0 is the purchase.`,
      year: 'Year',
      columns: {
        energyKwh: 'kWh',
        income: 'Income and savings',
        incentives: 'Grants',
        runningCosts: 'Upkeep',
        replacements: 'New parts',
        loanPayments: 'Loan',
        net: 'Net',
        cumulative: 'Balance',
        discountedCumulative: 'In today’s money',
      },
    },
    assumptions: {
      heading: 'What we assumed',
      note: 'The values used where you typed none. Each can be changed under “More detail”.',
      printedNote: 'Every input, typed or assumed.',
      check: 'check this',
    },
  },
  {
    balance: {
      heading: 'Το ταμείο σας, χρόνο με τον χρόνο',
      note: 'Όσα έχετε εισπράξει μείον όσα έχετε πληρώσει. Η απόσβεση γίνεται όταν η γραμμή περάσει πάνω από το μηδέν.',
      discounted: 'Σε σημερινή αξία',
      year: (year) => `Έτος ${year}`,
    },
    monthly: {
      heading: 'Το ρεύμα μήνα με τον μήνα',
      note: 'kWh από το καινούριο σύστημα σε μια τυπική χρονιά.',
      use: 'Κατανάλωση',
    },
    losses: {
      heading: 'Πού πηγαίνουν οι απώλειες',
      note: (nominal, annual) =>
        `Χωρίς καμία απώλεια τα πάνελ θα έδιναν ${nominal} kWh τον χρόνο. Μένουν ${annual} kWh.`,
      names: {
        reflection: 'Ανάκλαση στο γυαλί',
        lowLight: 'Χαμηλός φωτισμός',
        temperature: 'Ζέστη',
        soiling: 'Σκόνη',
        mismatch: 'Ανομοιομορφία',
        wiring: 'Καλώδια',
        lightInduced: 'Αρχική πτώση',
        nameplate: 'Απόκλιση ισχύος',
        availability: 'Διακοπές',
        system: 'Απώλειες συστήματος',
        inverter: 'Μετατροπέας',
        clipping: 'Όριο ισχύος μετατροπέα',
        night: 'Νυχτερινή κατανάλωση',
        statedYield: 'Διαφορά από τη δηλωμένη παραγωγή',
      },
    },
    orientation: {
      heading: 'Κατεύθυνση και κλίση',
      note: 'Η ετήσια παραγωγή ως ποσοστό της μέγιστης δυνατής. Οριζόντια η κατεύθυνση, κάθετα η κλίση.',
      own: 'Η στέγη σας',
      best: 'Το καλύτερο',
      isBest: 'Η στέγη σας είναι πρακτικά ιδανική.',
      gives: (share) => `Η στέγη σας δίνει το ${share} του μέγιστου.`,
      bestIs: (direction, azimuth, tilt) =>
        `Τα πάνελ αποδίδουν περισσότερο όταν κοιτούν ${direction} (${azimuth}°) με κλίση ${tilt}°.`,
      useBest: 'Δοκιμή με τις καλύτερες γωνίες',
    },
    years: {
      heading: 'Πίνακας ανά έτος',
      note: (currency) => `Ποσά σε ${currency}, στις τιμές κάθε έτους. Το έτος 0 είναι η αγορά.`,
      year: 'Έτος',
      columns: {
        energyKwh: 'kWh',
        income: 'Έσοδα και εξοικονόμηση',
        incentives: 'Ενισχύσεις',
        runningCosts: 'Συντήρηση',
        replacements: 'Ανταλλακτικά',
        loanPayments: 'Δάνειο',
        net: 'Καθαρά',
        cumulative: 'Ταμείο',
        discountedCumulative: 'Σε σημερινή αξία',
      },
    },
    assumptions: {
      heading: 'Τι υποθέσαμε',
      note: 'Οι τιμές που ισχύουν όπου δεν γράψατε τίποτα. Όλες αλλάζουν από τα «Περισσότερα».',
      printedNote: 'Όλα τα δεδομένα, όσα δόθηκαν και όσα υποθέσαμε.',
      check: 'ελέγξτε το',
    },
  },
);
