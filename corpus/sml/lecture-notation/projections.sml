fst (1, true);
snd (1, true);
fn p => (snd p, fst p)
