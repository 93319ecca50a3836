import { under, type Labels } from './units.js';

export const studyLabels: Labels = {
  version: ['Format version', 'Έκδοση μορφής'],
  name: ['Name of the study', 'Όνομα μελέτης'],
  preset: ['Country and scheme', 'Χώρα και καθεστώς'],
  currency: ['Currency', 'Νόμισμα'],
  model: ['Yield model', 'Μοντέλο παραγωγής'],
  'model?': [
    'The simple model leaves out several losses, so it runs high.',
    'Το απλό μοντέλο παραλείπει αρκετές απώλειες, γι’ αυτό δίνει μεγαλύτερη παραγωγή.',
  ],
  'model=perez-faiman': ['Standard (Perez, Faiman)', 'Κανονικό (Perez, Faiman)'],
  'model=hdkr-noct': ['Simple (HDKR, NOCT)', 'Απλό (HDKR, NOCT)'],
  sky: ['Sky model', 'Μοντέλο ουρανού'],
  'sky=perez': ['Perez', 'Perez'],
  'sky=hdkr': ['HDKR', 'HDKR'],
  ...under('site', {
    place: ['Nearest town', 'Πλησιέστερη πόλη'],
    name: ['Name of the place', 'Όνομα τοποθεσίας'],
    latitude: ['Latitude', 'Γεωγρ. πλάτος'],
    longitude: ['Longitude', 'Γεωγρ. μήκος'],
    elevation: ['Height above the sea', 'Υψόμετρο'],
    utcOffset: ['Winter time, ahead of UTC', 'Χειμερινή ώρα, μπροστά από UTC'],
    albedo: ['Light reflected by the ground', 'Φως που αντανακλά το έδαφος'],
    'albedo?': [
      'Soil 20%, grass 30%, snow 50% to 80%.',
      'Χώμα 20%, γρασίδι 30%, χιόνι 50% έως 80%.',
    ],
    windSpeed: ['Mean wind', 'Μέσος άνεμος'],
  }),
  ...under('weather', {
    monthlyGhi: ['Radiation by month', 'Ακτινοβολία ανά μήνα'],
    dailyGhi: ['Radiation by day', 'Ακτινοβολία ανά ημέρα'],
    hourlyGhi: ['Radiation by hour', 'Ακτινοβολία ανά ώρα'],
    hourlyDhi: ['Diffuse radiation by hour', 'Διάχυτη ακτινοβολία ανά ώρα'],
    hourlyDni: ['Direct radiation by hour', 'Άμεση ακτινοβολία ανά ώρα'],
    monthlyTemperature: ['Temperature by month', 'Θερμοκρασία ανά μήνα'],
    hourlyTemperature: ['Temperature by hour', 'Θερμοκρασία ανά ώρα'],
    hourlyWind: ['Wind by hour', 'Άνεμος ανά ώρα'],
  }),
  ...under('tariff', {
    exportPrice: ['Selling price', 'Τιμή πώλησης'],
    exportPriceGrowth: ['Yearly rise of the selling price', 'Ετήσια αύξηση της τιμής πώλησης'],
    indexation: [
      'Share of inflation added to the selling price',
      'Μέρος του πληθωρισμού που προστίθεται στην τιμή πώλησης',
    ],
    connectionYear: ['Year of connection', 'Έτος σύνδεσης'],
    'connectionYear?': [
      'Later laws cut these prices. For a running contract, enter the rate on your bill.',
      'Νεότεροι νόμοι μείωσαν αυτές τις τιμές. Αν έχετε ήδη σύμβαση, γράψτε την τιμή του λογαριασμού σας.',
    ],
    'degression.afterYear': ['Last year at the full price', 'Τελευταίο έτος με την πλήρη τιμή'],
    'degression.rate': ['Cut for each later year', 'Μείωση για κάθε επόμενο έτος'],
  }),
  ...under('finance', {
    years: ['Length of the forecast', 'Διάρκεια της πρόβλεψης'],
    discountRate: ['Discount rate', 'Επιτόκιο προεξόφλησης'],
    'discountRate?': [
      'What your money would earn elsewhere each year.',
      'Πόσο θα απέδιδαν τα χρήματά σας αλλού κάθε χρόνο.',
    ],
    inflation: ['Inflation', 'Πληθωρισμός'],
    runningCostShare: [
      'Yearly upkeep and insurance, share of the price',
      'Ετήσια συντήρηση και ασφάλιση, ποσοστό της τιμής',
    ],
    inverterLife: ['Inverter replaced after', 'Αντικατάσταση μετατροπέα μετά από'],
    'inverterLife?': ['0 means never.', 'Το 0 σημαίνει ποτέ.'],
    inverterReplacementPerKw: ['Cost of a new inverter', 'Κόστος νέου μετατροπέα'],
    inverterReplacementShare: [
      'A new inverter, share of the price',
      'Νέος μετατροπέας, ποσοστό της τιμής',
    ],
  }),
};
