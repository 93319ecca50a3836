import type { Labels } from '../inputs/units.js';

export const inputNotices: Labels = {
  'invalid-json': ['This is not a readable project file.', 'Το αρχείο της μελέτης δεν διαβάζεται.'],
  'not-a-project': ['It is not a Liakada study.', 'Δεν είναι μελέτη της Λιακάδας.'],
  'unknown-key': ['“{key}” is not a known field.', 'Το πεδίο «{key}» είναι άγνωστο.'],
  'wrong-type': [
    'This is not the kind of value the field takes.',
    'Το πεδίο δεν δέχεται τέτοια τιμή.',
  ],
  'out-of-range': ['Must be between {min} and {max}.', 'Πρέπει να είναι από {min} έως {max}.'],
  'wrong-length': [
    'Needs {expected} values, not {actual}.',
    'Χρειάζονται {expected} τιμές, όχι {actual}.',
  ],
  'too-long': ['Use at most {max} characters.', 'Γράψτε έως {max} χαρακτήρες.'],
  'too-short': ['This is too short.', 'Είναι πολύ σύντομο.'],
  'too-many': ['At most {max} are allowed.', 'Επιτρέπονται έως {max}.'],
  'unknown-choice': ['Choose one of: {choices}.', 'Διαλέξτε ένα από: {choices}.'],
  required: ['Fill this in to get an answer.', 'Συμπληρώστε το για να βγει αποτέλεσμα.'],
  conflict: [
    'Give either this or “{other}”, not both.',
    'Δώστε είτε αυτό είτε το «{other}», όχι και τα δύο.',
  ],
  'unknown-place': [
    '“{value}” is not in the list of towns.',
    'Η πόλη «{value}» δεν υπάρχει στη λίστα.',
  ],
  'unknown-preset': [
    'This payment scheme is not known.',
    'Αυτός ο τρόπος πληρωμής είναι άγνωστος.',
  ],
  'unknown-module': [
    'The panel “{value}” is not in the catalogue.',
    'Το πάνελ «{value}» δεν υπάρχει στον κατάλογο.',
  ],
  'unknown-inverter': [
    'The inverter “{value}” is not in the catalogue.',
    'Ο μετατροπέας «{value}» δεν υπάρχει στον κατάλογο.',
  ],
  'no-climate': [
    'We have no climate for this spot: it is at sea, on a remote island or near a pole. Check the coordinates, or add a weather file.',
    'Δεν έχουμε κλίμα για αυτό το σημείο: είναι στη θάλασσα, σε απομακρυσμένο νησί ή κοντά σε πόλο. Ελέγξτε τις συντεταγμένες ή προσθέστε αρχείο καιρού.',
  ],
  'far-from-data': [
    'The nearest climate data is {km} km away. Is the place at sea?',
    'Τα πλησιέστερα κλιματικά δεδομένα απέχουν {km} km. Μήπως το σημείο είναι στη θάλασσα;',
  ],
  'coarse-climate': [
    'Outside Greece our climate is coarse: typically 6% off, and at worst 20%. A weather file, such as PVGIS’s, is surer.',
    'Εκτός Ελλάδας το κλίμα μας είναι χονδρικό: απέχει συνήθως 6% και το πολύ 20%. Ένα αρχείο καιρού, π.χ. από το PVGIS, είναι ασφαλέστερο.',
  ],
  'no-satellite-climate': [
    'This far north our climate has no satellite data and may be 20% off. Add a weather file.',
    'Τόσο βόρεια το κλίμα μας δεν έχει δορυφορικά δεδομένα και μπορεί να απέχει 20%. Προσθέστε αρχείο καιρού.',
  ],
  'weather-elsewhere': [
    'The weather file is from a place {km} km away, which is used instead of your town.',
    'Το αρχείο καιρού αφορά τόπο σε απόσταση {km} km, ο οποίος χρησιμοποιείται αντί για την πόλη σας.',
  ],
  'preset-elsewhere': [
    'The tariff is another country’s. Choose the right one under “Your tariff”.',
    'Το τιμολόγιο είναι άλλης χώρας. Διαλέξτε το σωστό στο «Το τιμολόγιό σας».',
  ],
  'loan-above-price': [
    'The loan cannot exceed the price, {price}.',
    'Το δάνειο δεν μπορεί να ξεπερνά την τιμή ({price}).',
  ],
  'loan-outlasts-forecast': [
    'The loan runs past the forecast, so what is left of it is counted as repaid in year {years}.',
    'Το δάνειο διαρκεί περισσότερο από την πρόβλεψη, οπότε το υπόλοιπό του εξοφλείται το έτος {years}.',
  ],
  'no-yield': [
    'A yield is stated for a system that makes nothing at this place.',
    'Δηλώθηκε παραγωγή για σύστημα που δεν παράγει τίποτα σε αυτόν τον τόπο.',
  ],
  'not-utf8': [
    'The file is not saved as UTF-8. Save it again with that encoding.',
    'Το αρχείο δεν είναι σε κωδικοποίηση UTF-8. Αποθηκεύστε το ξανά με αυτήν.',
  ],
  'too-deep': [
    'The file is nested more than {max} levels deep.',
    'Το αρχείο έχει περισσότερα από {max} επίπεδα.',
  ],
  'too-large': [
    'The file is larger than the limit of {max} MB.',
    'Το αρχείο ξεπερνά το όριο των {max} MB.',
  ],
  'out-of-memory': ['There is not enough memory for this.', 'Η μνήμη δεν αρκεί.'],
  internal: [
    'The calculation failed. Your input is kept.',
    'Ο υπολογισμός απέτυχε. Τα στοιχεία σας διατηρούνται.',
  ],
  'items-mismatch': [
    'The items add up to {total}, which is not the price.',
    'Τα είδη έχουν άθροισμα {total}, που διαφέρει από την τιμή.',
  ],
  'items-negative': [
    'The items add up to less than zero.',
    'Το άθροισμα των ειδών είναι αρνητικό.',
  ],
  'impossible-radiation': [
    'This is more sunshine than the place can get.',
    'Τόση ακτινοβολία είναι αδύνατη σε αυτόν τον τόπο.',
  ],
  'newer-version': [
    'This project needs a newer version of Liakada.',
    'Η μελέτη χρειάζεται νεότερη έκδοση της εφαρμογής.',
  ],
  'pack-unavailable': [
    'Some data could not be loaded. Check your connection.',
    'Κάποια δεδομένα δεν φορτώθηκαν. Ελέγξτε τη σύνδεσή σας.',
  ],
  'model-runs-high': [
    'The simple model leaves out several losses, so it runs high.',
    'Το απλό μοντέλο παραλείπει αρκετές απώλειες και υπερεκτιμά την παραγωγή.',
  ],
  'size-mismatch': [
    'The panels add up to {kwp} kWp, not the stated size.',
    'Τα πάνελ δίνουν συνολικά {kwp} kWp, όχι τη δηλωμένη ισχύ.',
  ],
  'currency-differs': [
    'The scheme’s prices are in {currency}. Enter your own.',
    'Οι προεπιλεγμένες τιμές είναι σε {currency}. Δώστε τις δικές σας.',
  ],
  suggestion: ['Did you mean “{suggestion}”?', 'Μήπως εννοείτε «{suggestion}»;'],
  'unknown-battery': [
    'The battery “{value}” is not in the catalogue.',
    'Η μπαταρία «{value}» δεν υπάρχει στον κατάλογο.',
  ],
  'part-above-price': [
    'This cannot exceed the offer’s price, {price}.',
    'Δεν μπορεί να ξεπερνά την τιμή της προσφοράς ({price}).',
  ],
  'not-rising': [
    'Must be above the one before it.',
    'Πρέπει να είναι μεγαλύτερο από το προηγούμενο.',
  ],
  'bill-unreachable': [
    'No use gives this bill: the fixed charges alone are {fixed} a year.',
    'Καμία κατανάλωση δεν δίνει τέτοιο λογαριασμό: μόνο οι πάγιες χρεώσεις είναι {fixed} τον χρόνο.',
  ],
  'extras-above-total': [
    'The car, cooling and heating use {kwh} kWh, more than your total.',
    'Αυτοκίνητο, κλιματισμός και θέρμανση καίνε {kwh} kWh, περισσότερες από το σύνολό σας.',
  ],
};
