import { defineTexts } from '../lib/language.js';

export const appTexts = defineTexts(
  {
    brand: 'Liakada',
    tagline: 'Compare solar offers',
    navigation: 'Pages',
    language: 'Language',
    views: {
      compare: 'Compare',
      photovoltaics: 'Solar basics',
      money: 'Money terms',
      method: 'Method',
    },
    offerName: (letter: number) => `Offer ${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[letter] ?? letter + 1}`,
    loading: 'Loading…',
    calculating: 'Working out the answer…',
    fixFirst: 'Correct the marked field to see the answer.',
    loadFailed: 'This part could not be loaded. Check your connection and try again.',
    engineFailed: 'The calculator could not start. Check your connection, or use a newer browser.',
    retry: 'Try again',
    briefBest: (name: string) => `Best: ${name}`,
    briefLeastBad: (name: string) => `Smallest loss: ${name}`,
    briefGain: (amount: string, years?: string) =>
      `Gains ${amount}${years ? `, pays back in ${years} years` : ''}`,
    briefLoss: (amount: string) => `Loses ${amount} in today’s money`,
    outOfDate: 'Out of date',
    fix: 'Show the field',
    details: 'Results',
    footer:
      'Everything is calculated on your device, and nothing you type leaves it. The figures are estimates for a typical year’s weather, not a guarantee.',
  },
  {
    brand: 'Λιακάδα',
    tagline: 'Σύγκριση φωτοβολταϊκών',
    navigation: 'Σελίδες',
    language: 'Γλώσσα',
    views: {
      compare: 'Σύγκριση',
      photovoltaics: 'Φωτοβολταϊκά',
      money: 'Οικονομικά',
      method: 'Μέθοδος',
    },
    offerName: (letter) => `Προσφορά ${'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ'[letter] ?? letter + 1}`,
    loading: 'Φόρτωση…',
    calculating: 'Γίνεται ο υπολογισμός…',
    fixFirst: 'Διορθώστε το σημειωμένο πεδίο για να δείτε το αποτέλεσμα.',
    loadFailed: 'Αυτό το τμήμα δεν φορτώθηκε. Ελέγξτε τη σύνδεσή σας και δοκιμάστε ξανά.',
    engineFailed:
      'Ο υπολογισμός δεν μπόρεσε να ξεκινήσει. Ελέγξτε τη σύνδεσή σας ή δοκιμάστε νεότερο πρόγραμμα περιήγησης.',
    retry: 'Νέα προσπάθεια',
    briefBest: (name) => `Συμφέρει: ${name}`,
    briefLeastBad: (name) => `Μικρότερη ζημιά: ${name}`,
    briefGain: (amount, years) => `Όφελος ${amount}${years ? `, απόσβεση σε ${years} έτη` : ''}`,
    briefLoss: (amount) => `Ζημιά ${amount} σε σημερινή αξία`,
    outOfDate: 'Προηγούμενο αποτέλεσμα',
    fix: 'Διόρθωση',
    details: 'Ανάλυση',
    footer:
      'Όλοι οι υπολογισμοί γίνονται στη συσκευή σας και τίποτα από όσα γράφετε δεν φεύγει από αυτήν. Τα ποσά είναι εκτιμήσεις για τον καιρό μιας τυπικής χρονιάς, όχι εγγύηση.',
  },
);
