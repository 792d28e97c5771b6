if (false) { "a"; } else if (true) { "b"; } else { { "c"; } }
