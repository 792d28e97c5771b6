apply : (a -> b) -> (List a, { seed : a, stop : Bool }) -> (b, Int);
apply = \f -> \input -> case input of [ (_, options) -> (f options.seed, 0) ];
main = apply not
