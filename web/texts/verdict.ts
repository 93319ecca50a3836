import { defineTexts } from '../lib/language.js';

export const verdictTexts = defineTexts(
  {
    alone: (name: string, gain: string, years: number) =>
      `${name} earns about ${gain} over ${years} years`,
    wins: (name: string, lead: string, years: number) =>
      `${name} earns about ${lead} more over ${years} years`,
    payback: (years: string) => ` and pays for itself in ${years}`,
    tie: (first: string, second: string, gain: string) =>
      `${first} and ${second} are about level: each earns about ${gain}.`,
    loses: (name: string, loss: string) => `${name} does not pay: it loses about ${loss}.`,
    allLose: (name: string, loss: string) =>
      `None of the offers pays. ${name} loses least, about ${loss}.`,
    versus: (name: string, price: string, kwh: string, otherPrice: string, otherKwh: string) =>
      `It costs ${price} and makes ${kwh} kWh a year; ${name} costs ${otherPrice} and makes ${otherKwh}.`,
    stale: 'Out of date: correct the marked field.',
    tieAdvice: 'Choose by the warranty and the installer.',
    basis: (rate: string) =>
      `Gains are in today’s money, beyond the ${rate} a year it could earn elsewhere.`,
  },
  {
    alone: (name, gain, years) => `${name}: αποδίδει περίπου ${gain} σε ${years} χρόνια`,
    wins: (name, lead, years) => `${name}: αποδίδει περίπου ${lead} περισσότερα σε ${years} χρόνια`,
    payback: (years) => ` και κάνει απόσβεση σε ${years}`,
    tie: (first, second, gain) =>
      `${first} και ${second} είναι σχεδόν ισοδύναμες, με όφελος περίπου ${gain}.`,
    loses: (name, loss) => `${name}: δεν συμφέρει, αφήνει ζημιά περίπου ${loss}.`,
    allLose: (name, loss) =>
      `Καμία προσφορά δεν συμφέρει. Μικρότερη ζημιά: ${name}, περίπου ${loss}.`,
    versus: (name, price, kwh, otherPrice, otherKwh) =>
      `Κοστίζει ${price} και παράγει ${kwh} kWh τον χρόνο. Η επόμενη (${name}) κοστίζει ${otherPrice} και παράγει ${otherKwh}.`,
    stale: 'Προηγούμενο αποτέλεσμα: διορθώστε το σημειωμένο πεδίο.',
    tieAdvice: 'Διαλέξτε με βάση την εγγύηση και τον εγκαταστάτη.',
    basis: (rate) =>
      `Τα ποσά είναι σε σημερινή αξία, πέρα από το ${rate} τον χρόνο που θα απέδιδαν τα χρήματά σας αλλού.`,
  },
);
