// Mistake: discount takes its arguments one at a time.
const discount = percent => price => price * (100 - percent) / 100;

function cheaper(offer_a, offer_b) {
    return price => offer_a(price) < offer_b(price)
        ? offer_a(price)
        : offer_b(price);
}

const voucher = price => price > 50 ? price - 10 : price;
const best_price = cheaper(discount(15), voucher);

display(best_price(80));

discount(15, 80);
