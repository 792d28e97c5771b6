if (true) { return "a"; } else { "b"; }
