consumption.annualKwh: Ετήσια κατανάλωση ρεύματος
consumption.monthlyKwh: Κατανάλωση ανά μήνα
consumption.hourlyKwh: Κατανάλωση ανά ώρα
consumption.measuredShare: Ποσοστό κάθε μήνα που μετρήθηκε
consumption.bill.amount: Ένας συνηθισμένος λογαριασμός
consumption.bill.amount?: Χωρίς τα δημοτικά τέλη.
consumption.bill.months: Καλύπτει
consumption.profile: Ημερήσιο προφίλ
consumption.profile=home-mediterranean: Μεσογειακό σπίτι
consumption.profile=home-central-europe: Σπίτι Κεντρικής Ευρώπης
consumption.profile=business: Επιχείρηση
consumption.openingHours: Ωράριο
consumption.openingHours[].fromHour: Ανοίγει στις
consumption.openingHours[].toHour: Κλείνει στις
consumption.openingHours[].fromDay: Από ημέρα
consumption.openingHours[].fromDay?: Η Δευτέρα είναι το 1.
consumption.openingHours[].toDay: Έως ημέρα
consumption.openingHours[].fromMonth: Από μήνα
consumption.openingHours[].toMonth: Έως μήνα
consumption.closedShare: Κατανάλωση εκτός ωραρίου
consumption.presence: Τις καθημερινές
consumption.presence=average: Όπως το μέσο σπίτι
consumption.presence=home: Κάποιος είναι στο σπίτι
consumption.presence=away: Όλοι λείπουν
consumption.peaks: Με τις αιχμές ενός πραγματικού σπιτιού
consumption.airConditioningKwh: Κλιματισμός, ανά έτος
consumption.heatPumpKwh: Αντλία θερμότητας, ανά έτος
consumption.car.km: Ηλεκτρικό αυτοκίνητο, ανά έτος
consumption.car.kwhPer100Km: Κατανάλωση αυτοκινήτου
consumption.car.kw: Ισχύς φορτιστή
consumption.car.charging: Φορτίζει
consumption.car.charging=night: Τη νύχτα
consumption.car.charging=day: Την ημέρα
consumption.extrasIncluded: Περιλαμβάνονται ήδη στην κατανάλωσή σας;
offers[].battery.model: Μοντέλο μπαταρίας
offers[].battery.name: Μοντέλο μπαταρίας
offers[].battery.kwh: Μπαταρία
offers[].battery.chargeKw: Ισχύς φόρτισης
offers[].battery.dischargeKw: Ισχύς εκφόρτισης
offers[].battery.roundTrip: Απόδοση κελιών
offers[].battery.conversion: Απόδοση μετατροπής
offers[].battery.standbyWatts: Κατανάλωση σε αναμονή
offers[].battery.fadePerYear: Ετήσια φθορά
offers[].battery.life: Αντικατάσταση μπαταρίας μετά από
offers[].battery.price: Μέρος της τιμής που αφορά την μπαταρία
offers[].battery.replacementShare: Νέα μπαταρία, ποσοστό της αρχικής τιμής
offers[].battery.replacementCost: Κόστος νέας μπαταρίας
offers[].battery.gridCharging: Φόρτιση από το δίκτυο τις φθηνές ώρες
offers[].battery: Μοντέλο μπαταρίας
