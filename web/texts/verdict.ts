import { defineTexts } from '../lib/language.js';

export const verdictTexts = defineTexts(
  {
    alone: (name: string, gain: string, years: number) =>
      `${name} earns about ${gain} over ${years} years`,
    wins: (name: string, lead: string, years: number) =>
      `${name} earns about ${lead} more over ${years} years`,
    payback: (years: string) => ` and pays for itself in ${years}`,
    tie: (first: string, second: string, gain: string, otherGain: string) =>
      `It is a tie: ${first} earns about ${gain} and ${second} about ${otherGain}.`,
    loses: (name: string, loss: string) => `${name} does not pay: it loses about ${loss}.`,
    allLose: (name: string, loss: string) =>
      `None of the offers pays. ${name} loses least, about ${loss}.`,
    versus: (
      name: string,
      price: string,
      income: string,
      otherPrice: string,
      otherIncome: string,
    ) =>
      `It costs ${price} and brings ${income} a year. The next best, ${name}, costs ${otherPrice} and brings ${otherIncome}.`,
    matches: (price: string) => `At ${price} it would be as good.`,
    likely: (low: string, high: string) =>
      `The best offer’s gain is likely between ${low} and ${high}`,
    chance: (chance: string) => `, and the chance that it really is the best is ${chance}`,
    stale: 'Out of date: correct the marked field.',
    tieAdvice: 'Choose by the warranty and the installer.',
    basis: (rate: string) =>
      `Gains are in today’s money, beyond the ${rate} a year it could earn elsewhere.`,
  },
  {
    alone: (name, gain, years) => `${name}: αποδίδει περίπου ${gain} σε ${years} χρόνια`,
    wins: (name, lead, years) =>
      `Συμφέρει η «${name}»: αποδίδει περίπου ${lead} περισσότερα σε ${years} χρόνια`,
    payback: (years) => ` και κάνει απόσβεση σε ${years}`,
    tie: (first, second, gain, otherGain) =>
      `Ισοπαλία: ${first} με όφελος περίπου ${gain} και ${second} με ${otherGain}.`,
    loses: (name, loss) => `${name}: δεν συμφέρει, αφήνει ζημιά περίπου ${loss}.`,
    allLose: (name, loss) =>
      `Καμία προσφορά δεν συμφέρει. Μικρότερη ζημιά: ${name}, περίπου ${loss}.`,
    versus: (name, price, income, otherPrice, otherIncome) =>
      `Κοστίζει ${price} και αποφέρει ${income} τον χρόνο. Η επόμενη (${name}) κοστίζει ${otherPrice} και αποφέρει ${otherIncome}.`,
    matches: (price) => `Στα ${price} θα ήταν ισάξια.`,
    likely: (low, high) => `Το όφελος της καλύτερης είναι μάλλον από ${low} έως ${high}`,
    chance: (chance) => ` και η πιθανότητα να είναι πράγματι η καλύτερη ${chance}`,
    stale: 'Προηγούμενο αποτέλεσμα: διορθώστε το σημειωμένο πεδίο.',
    tieAdvice: 'Διαλέξτε με βάση την εγγύηση και τον εγκαταστάτη.',
    basis: (rate) =>
      `Τα ποσά είναι σε σημερινή αξία, πέρα από το ${rate} τον χρόνο που θα απέδιδαν τα χρήματά σας αλλού.`,
  },
);
