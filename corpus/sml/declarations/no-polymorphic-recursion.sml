fun noisy x = (noisy "text"; noisy true; x)
