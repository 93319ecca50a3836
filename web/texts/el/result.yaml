heading: Συγκριτικός πίνακας
best: Η καλύτερη
tied: Ισάξια
unbuildable: Δεν εγκαθίσταται
leastLoss: Μικρότερη ζημιά
warnings: Αξίζει να ελέγξετε
closer: Αναλυτικά για
figures:
  npv: Συνολικό όφελος
  payback: Απόσβεση σε
  irr: Ετήσια απόδοση
  price: Τιμή
  matchingPrice: Ισάξια με την καλύτερη στα
  kwp: Ισχύς
  battery: Μπαταρία
  batteryNpv: Η μπαταρία προσθέτει
  selfSufficiency: Κάλυψη της κατανάλωσης
  co2: Λιγότερο CO₂ τον χρόνο
  annualKwh: Ετήσια παραγωγή
  firstYear: Αποφέρει το πρώτο έτος
  instalment: Μηνιαία δόση
  discountedPayback: Απόσβεση με το κόστος του χρήματος
  lcoe: Κόστος κάθε κιλοβατώρας
years: '{count, plural, one {# χρόνος} other {# χρόνια}}'
or: ' ή '
never: Ποτέ
alwaysLoss: Καμία
withLoan: '{rate} με δάνειο'
alwaysGain: Χωρίς ίδια κεφάλαια
size: '{kwp} kWp{kwh, select, empty {, χωρίς μπαταρία} other {, μπαταρία {kwh} kWh}}'
batteryAlone: Μπαταρία {kwh} kWh, χωρίς νέα πάνελ
inputs:
  heading: Στοιχεία και προσφορές
  withoutOffers: Προσθήκη προσφοράς
  note: Αλλάξτε περιοχή, στέγη ή τιμές
groups:
  terms:
    heading: Εγγυήσεις και παροχές
    note: Τι περιλαμβάνει κάθε τιμή
  money:
    heading: Τα οικονομικά αναλυτικά
    note: Ανά προσφορά και ανά έτος
  sureness:
    heading: Πόσο σίγουρο είναι;
    note: Το πιθανό εύρος και τι το επηρεάζει
  electricity:
    heading: Ρεύμα και λογαριασμός
    note: Ανά μήνα, ανά ώρα και ανά χρέωση
  size:
    heading: Ισχύς και προσανατολισμός
    note: Τι θα απέδιδε ένα άλλο σύστημα
  assumptions:
    heading: Πού στηρίζεται η απάντηση
    note: Κανόνες, τιμές και παραδοχές
questions: Τι να ρωτήσετε τον εγκαταστάτη
withExtras: '{price} μαζί με όσα δεν περιλαμβάνει'
