// The classic combinators, and some identities among them.
const S = x => y => z => x(z)(y(z));
const K = x => y => x;
const I = x => x;
const B = f => g => x => f(g(x));
const C = f => x => y => f(y)(x);
const W = f => x => f(x)(x);

// S K K behaves as I.
display(S(K)(K)("same") === I("same"));

// S (K S) K behaves as B.
display(S(K(S))(K)(math_sqrt)(math_abs)(-4) === B(math_sqrt)(math_abs)(-4));

W(C(a => b => a * b))(12);
