import type { Labels } from '../inputs/units.js';

/** Why a file is refused, what it leaves open, and what was repaired in it. */
export const fileNotices: Labels = {
  'empty-file': ['The file is empty.', 'Το αρχείο είναι κενό.'],
  'binary-file': [
    'This is not a text file or a workbook.',
    'Δεν είναι αρχείο κειμένου ούτε υπολογιστικό φύλλο.',
  ],
  'unsupported-file': [
    'A {format} file cannot be read. Save the data as CSV or XLSX.',
    'Αρχείο {format} δεν διαβάζεται. Αποθηκεύστε τα δεδομένα ως CSV ή XLSX.',
  ],
  'unknown-file': [
    'This is none of the kinds of file that can be read.',
    'Δεν είναι κανένα από τα είδη αρχείων που διαβάζονται.',
  ],
  'is-a-project': [
    'This is a saved study, not a file of data.',
    'Είναι αποθηκευμένη μελέτη, όχι αρχείο δεδομένων.',
  ],
  'wrong-kind': [
    'The file holds another kind of data.',
    'Το αρχείο περιέχει άλλου είδους δεδομένα.',
  ],
  'damaged-workbook': [
    'The workbook is damaged, cut off or locked.',
    'Το βιβλίο εργασίας είναι κατεστραμμένο, κομμένο ή κλειδωμένο.',
  ],
  'unpacks-too-large': [
    'The workbook unpacks to more than {max} MB.',
    'Το βιβλίο εργασίας αποσυμπιέζεται σε περισσότερα από {max} MB.',
  ],
  'several-sheets': [
    'The workbook has several long sheets. Save the data on one.',
    'Το βιβλίο εργασίας έχει πολλά μεγάλα φύλλα. Αποθηκεύστε τα δεδομένα σε ένα.',
  ],
  'no-table': ['No table of numbers was found.', 'Δεν βρέθηκε πίνακας με αριθμούς.'],
  'archive-contents': [
    'Files of data in the archive: {count}. Unpack it and choose the one you want.',
    'Αρχεία δεδομένων στον συμπιεσμένο φάκελο: {count}. Αποσυμπιέστε τον και επιλέξτε αυτό που θέλετε.',
  ],
  'not-electricity': [
    'This file holds gas, water or production, not the electricity that the home draws.',
    'Το αρχείο αφορά αέριο, νερό ή παραγωγή, όχι το ρεύμα που καταναλώνει το σπίτι.',
  ],
  'no-global-radiation': [
    'The file has direct and diffuse sunshine but not their total. Adding them up needs hourly values and a town.',
    'Το αρχείο έχει άμεση και διάχυτη ακτινοβολία, όχι την ολική. Για να προστεθούν χρειάζονται ωριαίες τιμές και πόλη.',
  ],
  'no-values': [
    'No column holds the values wanted.',
    'Καμία στήλη δεν έχει τις τιμές που χρειάζονται.',
  ],
  'no-rating': [
    'The file gives the power of no panel or inverter.',
    'Το αρχείο δεν δίνει ισχύ πάνελ ή μετατροπέα.',
  ],
  'no-stamps': [
    'The table has no dates, and its {rows} rows are not the months, days or hours of a year.',
    'Ο πίνακας δεν έχει ημερομηνίες και οι {rows} γραμμές του δεν είναι οι μήνες, οι ημέρες ή οι ώρες ενός έτους.',
  ],
  'too-few-values': ['The file has too few values.', 'Το αρχείο έχει πολύ λίγες τιμές.'],
  'too-many-rows': [
    'The file has more than {max} rows.',
    'Το αρχείο έχει περισσότερες από {max} γραμμές.',
  ],
  'too-long-period': [
    'The file spans more than {max} years.',
    'Το αρχείο καλύπτει περισσότερα από {max} έτη.',
  ],
  'cut-off': [
    'The file is cut off here. Download it again.',
    'Το αρχείο κόβεται εδώ. Κατεβάστε το ξανά.',
  ],
  'bad-row': [
    '“{value}” does not fit the table around it.',
    'Το «{value}» δεν ταιριάζει με τον υπόλοιπο πίνακα.',
  ],
  'bad-number': [
    '“{value}” in column {column} is not a number like the others.',
    'Το «{value}» στη στήλη {column} δεν είναι αριθμός όπως οι άλλοι.',
  ],
  'bad-date': [
    '“{value}” is not a date or time like the others.',
    'Το «{value}» δεν είναι ημερομηνία ή ώρα όπως οι άλλες.',
  ],
  'bad-horizon': ['A horizon of {value}° is impossible.', 'Ορίζοντας {value}° είναι αδύνατος.'],
  'conflicting-rows': [
    'Many rows give different values for one time. Keep one meter in the file.',
    'Πολλές γραμμές δίνουν διαφορετικές τιμές για την ίδια ώρα. Κρατήστε έναν μετρητή στο αρχείο.',
  ],
  'incomplete-year': [
    'The file has too little sunshine data for month {month}. It is cut off, or not a whole year.',
    'Λείπει η ακτινοβολία του μήνα {month}. Το αρχείο είναι κομμένο ή δεν καλύπτει ολόκληρο έτος.',
  ],
  'step-too-long': [
    'A step of {count} minutes cannot be used. Give hours, days or months.',
    'Βήμα {count} λεπτών δεν υποστηρίζεται. Δώστε ώρες, ημέρες ή μήνες.',
  ],
  'radiation-on-plane': [
    'The sunshine is on a tilted or moving plane. Download it for a horizontal one.',
    'Η ακτινοβολία αφορά κεκλιμένο ή κινούμενο επίπεδο. Κατεβάστε τη για οριζόντιο.',
  ],
  'implausible-radiation': [
    'Read as {unit}, the sunshine is {value} kWh/m² a year, which no place has.',
    'Σε {unit}, η ακτινοβολία βγαίνει {value} kWh/m² τον χρόνο, που δεν υπάρχει πουθενά.',
  ],
  'ask-kind': ['What are the numbers in this file?', 'Τι είναι οι αριθμοί αυτού του αρχείου;'],
  'ask-column': ['Which column holds the values?', 'Ποια στήλη έχει τις τιμές;'],
  'ask-unit': ['Which unit are the values in?', 'Σε ποια μονάδα είναι οι τιμές;'],
  'ask-date-order': ['In “{value}”, which comes first?', 'Στο «{value}», τι γράφεται πρώτο;'],
  'ask-decimal-mark': [
    '“{value}” can be read in two ways. How does this file write decimals?',
    'Το «{value}» διαβάζεται με δύο τρόπους. Πώς γράφει τα δεκαδικά το αρχείο;',
  ],
  'repeats-dropped': [
    'Repeated rows counted once: {count}.',
    'Διπλές γραμμές που μετρήθηκαν μία φορά: {count}.',
  ],
  'later-row-used': [
    'Times with two values, of which the later was used: {count}.',
    'Ώρες με δύο τιμές, όπου κρατήθηκε η τελευταία: {count}.',
  ],
  'unit-assumed': [
    'The file names no unit. We took kWh, which is {count} kWh a day.',
    'Το αρχείο δεν γράφει μονάδα. Θεωρήσαμε kWh, δηλαδή {count} kWh την ημέρα.',
  ],
  'running-totals': [
    'The values are running totals, so their differences were used.',
    'Οι τιμές είναι αθροιστικές ενδείξεις, οπότε χρησιμοποιήθηκαν οι διαφορές τους.',
  ],
  'meter-reset': [
    'Falls of the total, which were left out: {count}.',
    'Πτώσεις της ένδειξης, που παραλείφθηκαν: {count}.',
  ],
  'gaps-filled': [
    '{count} missing hours were filled from like days.',
    '{count} ώρες που έλειπαν συμπληρώθηκαν από παρόμοιες ημέρες.',
  ],
  'part-of-year': [
    'The file covers {count} days. The rest of the year is estimated by season.',
    'Το αρχείο καλύπτει {count} ημέρες. Το υπόλοιπο έτος εκτιμάται ανά εποχή.',
  ],
  'latest-year-used': [
    'The latest year was used, and {count} earlier days left out.',
    'Χρησιμοποιήθηκε το τελευταίο έτος και παραλείφθηκαν {count} παλαιότερες ημέρες.',
  ],
  'negatives-dropped': [
    'Negative values, taken as exports and counted as 0: {count}.',
    'Αρνητικές τιμές, που θεωρήθηκαν έγχυση και μετρήθηκαν ως 0: {count}.',
  ],
  'exports-ignored': [
    'The file also has exports. Only what was drawn is used, which is less than a home with panels uses.',
    'Το αρχείο έχει και έγχυση. Χρησιμοποιείται μόνο η απορρόφηση, που σε σπίτι με φωτοβολταϊκό είναι μικρότερη από την κατανάλωση.',
  ],
  'prices-repeated': [
    'The file covers {count} days, which stand for the whole year.',
    'Το αρχείο καλύπτει {count} ημέρες, που εκπροσωπούν όλο το έτος.',
  ],
  'azimuth-from-south': [
    'Directions were counted from the south, with west positive.',
    'Οι κατευθύνσεις μετρήθηκαν από τον νότο, με θετική τη δύση.',
  ],
  'radiation-unit-assumed': [
    'The file names no unit. The one shown gives {count} kWh/m² a year.',
    'Το αρχείο δεν γράφει μονάδα. Με αυτήν που φαίνεται βγαίνουν {count} kWh/m² τον χρόνο.',
  ],
  'typical-year': [
    'It is a typical year, of months from different years.',
    'Είναι τυπικό έτος, με μήνες από διαφορετικές χρονιές.',
  ],
  'leap-day-dropped': ['29 February was left out.', 'Η 29η Φεβρουαρίου παραλείφθηκε.'],
  'values-filled': [
    'Missing values, filled from nearby days: {count}.',
    'Τιμές που έλειπαν και συμπληρώθηκαν από κοντινές ημέρες: {count}.',
  ],
  'years-combined': [
    'Of up to {count} years, each month is the most typical one, scaled to their mean.',
    'Από έως {count} έτη, κάθε μήνας είναι ο πιο τυπικός, προσαρμοσμένος στον μέσο όρο τους.',
  ],
  'plane-converted': [
    'The sunshine is on a plane at {count}°, and was converted to the horizontal.',
    'Η ακτινοβολία αφορά επίπεδο κλίσης {count}° και ανάχθηκε στο οριζόντιο.',
  ],
  'summer-time-undone': [
    'The sun shows that the times follow summer time. That was corrected.',
    'Ο ήλιος δείχνει ότι οι ώρες ακολουθούν τη θερινή ώρα. Αυτό διορθώθηκε.',
  ],
  'stamps-shifted': [
    'The sun shows that the times are off by {count} minutes. That was corrected.',
    'Ο ήλιος δείχνει ότι οι ώρες απέχουν {count} λεπτά. Αυτό διορθώθηκε.',
  ],
};
