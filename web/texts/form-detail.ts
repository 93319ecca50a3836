import { defineTexts } from '../lib/language.js';

export const detailTexts = defineTexts(
  {
    defaultsNote: 'All optional. An empty field shows, in grey, the value in use.',
    coordinatesNote:
      'Coordinates replace the town. A map app shows them when you press on your roof.',
    modulesHeading: 'Panels and mounting',
    array: 'Group',
    addArray: 'Add panels that face another way',
    searchPart: 'Search maker or model',
    noPart: 'Not in the catalogue. Clear this box and type the datasheet’s values below.',
    ownAnglesNote: 'Only if they differ from your roof’s.',
    anyInverter: 'All inverters',
    inverter: 'Inverter',
    addInverter: 'Add a different inverter',
    paymentHeading: 'Price, loan and upkeep',
    byItem: 'Give the price item by item',
    itemsNote: 'Prices include VAT. Type a discount with a minus sign.',
    item: 'Item',
    addItem: 'Add an item',
    withLoan: 'Pay with a loan',
    yieldHeading: 'Yield and losses',
    ageingHeading: 'Ageing',
  },
  {
    defaultsNote:
      'Όλα είναι προαιρετικά. Κάθε κενό πεδίο δείχνει με γκρι την τιμή που χρησιμοποιείται.',
    coordinatesNote:
      'Οι συντεταγμένες αντικαθιστούν την πόλη. Θα τις βρείτε πατώντας πάνω στη στέγη σας σε μια εφαρμογή χαρτών.',
    modulesHeading: 'Πάνελ και στήριξη',
    array: 'Ομάδα',
    addArray: 'Προσθήκη πάνελ με άλλη κατεύθυνση',
    searchPart: 'Κατασκευαστής ή μοντέλο',
    noPart:
      'Δεν υπάρχει στον κατάλογο. Αδειάστε το πεδίο και γράψτε παρακάτω τις τιμές του τεχνικού φυλλαδίου.',
    ownAnglesNote: 'Μόνο αν διαφέρουν από της στέγης σας.',
    anyInverter: 'Όλους τους μετατροπείς',
    inverter: 'Μετατροπέας',
    addInverter: 'Προσθήκη διαφορετικού μετατροπέα',
    paymentHeading: 'Τιμή, δάνειο και συντήρηση',
    byItem: 'Αναλυτική τιμή ανά είδος',
    itemsNote: 'Οι τιμές είναι με ΦΠΑ. Γράψτε την έκπτωση με αρνητικό πρόσημο.',
    item: 'Είδος',
    addItem: 'Προσθήκη είδους',
    withLoan: 'Πληρωμή με δάνειο',
    yieldHeading: 'Παραγωγή και απώλειες',
    ageingHeading: 'Γήρανση',
  },
);
